package dev.shownif.model;

import static java.util.Objects.requireNonNullElseGet;

import com.google.common.collect.MapMaker;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.wide.Binder;
import dev.shownif.expr.wide.Complaints;
import dev.shownif.expr.wide.Mistake;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Warns of the mistakes in a program's conditions: those of a class or a schema when it is first
 * used, and any other when it is given. Conditions from files are left to the linter.
 */
final class Checks {
  private final Workspace workspace;

  /** By identity. It needs no lock. */
  private final Set<Schema> checked =
      Collections.newSetFromMap(new MapMaker().concurrencyLevel(1).weakKeys().makeMap());

  Checks(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Checks a schema, unless that was done. The shape is its class's, if it has one. */
  void firstUse(Schema schema, @Nullable ValueShape ofClass) {
    if (!schema.needsChecking() || checked.contains(schema) || !checked.add(schema)) {
      return;
    }
    schema.problems().forEach(workspace::report);
    ValueShape shape = ofClass != null ? ofClass : Shapes.of(schema);
    Complaints complaints = Complaints.of(ofClass != null ? "member" : "property");
    // A workspace's own functions and hints may be what a verdict rests on.
    boolean flawless = workspace.engine.functions().isEmpty();
    for (Property property : schema.declared()) {
      for (Condition condition : List.of(property.shownIf(), property.readOnlyIf())) {
        flawless &= check(shape, () -> schema + "." + property.name(), condition, complaints);
      }
      Schema nested = property.type().traits.schema;
      if (nested != null) {
        flawless = false;
        firstUse(workspace.types().hinted(nested), null);
      }
    }
    for (DisplayGroup group : schema.declaredGroups()) {
      for (Condition condition : List.of(group.shownIf(), group.readOnlyIf())) {
        flawless &= check(shape, () -> schema + "." + group.path(), condition, complaints);
      }
    }
    if (flawless) {
      schema.markFlawless();
    }
  }

  /**
   * Checks the conditions that one object is given, once the transaction has added all its names.
   */
  void checkAtCommit(
      ObjectNode object,
      String name,
      BooleanSupplier stand,
      Condition shownIf,
      Condition readOnlyIf) {
    if (shownIf.isWide() || readOnlyIf.isWide()) {
      workspace.engine.atCommit(
          () -> {
            if (stand.getAsBoolean()) {
              List.of(shownIf, readOnlyIf)
                  .forEach(condition -> check(object, object.schema + "." + name, condition));
            }
          });
    }
  }

  /**
   * Checks a condition against an object as it is now. If that can get other properties, an unknown
   * name counts only if it looks like a slip. The caller holds the lock.
   */
  void check(ObjectNode object, String owner, Condition condition) {
    ValueShape shape = declaredShape(object);
    check(
        object.store.isFlexible() ? shape.opened() : shape,
        () -> owner,
        condition,
        complaintsFor(object));
  }

  static ValueShape declaredShape(ObjectNode object) {
    return requireNonNullElseGet(
        object.store.shape(), () -> Shapes.of(object, object::findMember, true));
  }

  static Complaints complaintsFor(ObjectNode object) {
    return Complaints.of(object.store.shape() != null ? "member" : "property");
  }

  /** Tells whether a condition is without mistakes. */
  private boolean check(
      ValueShape shape, Supplier<String> owner, Condition condition, Complaints complaints) {
    if (!condition.isWide()) {
      return true;
    }
    Expr unused =
        Binder.bind(
            condition.expr().orElseThrow(), shape, workspace.engine.functions(), complaints);
    List<Mistake> mistakes = complaints.take();
    for (Mistake mistake : mistakes) {
      workspace.report(
          Diagnostic.warning(
              condition.position(),
              "the condition of " + Printable.line(owner.get()) + " " + mistake.what()));
    }
    return mistakes.isEmpty();
  }
}
