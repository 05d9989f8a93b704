package dev.shownif.model;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.wide.Binder;
import dev.shownif.expr.wide.Complaints;
import dev.shownif.expr.wide.Forms;
import dev.shownif.expr.wide.Lookups;
import dev.shownif.expr.wide.Mistake;
import dev.shownif.expr.wide.Route;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.model.view.Meanings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workspace's {@link Meanings}. */
record NodeMeanings(Workspace workspace) implements Meanings {
  @Override
  public Expr bind(ObjectNode object, Condition condition) {
    Expr written = condition.expr().orElse(Expr.constant(true));
    return condition.isWide() && Binder.mayChange(written)
        ? workspace.engine.read(
            () -> Binder.bind(written, Checks.declaredShape(object), workspace.engine.functions()))
        : written;
  }

  @Override
  public List<Mistake> mistakes(ObjectNode object, Condition condition) {
    Complaints complaints = Checks.complaintsFor(object);
    if (condition.isWide()) {
      Expr unused =
          workspace.engine.read(
              () ->
                  Binder.bind(
                      condition.expr().orElseThrow(),
                      Checks.declaredShape(object),
                      workspace.engine.functions(),
                      complaints));
    }
    return complaints.take();
  }

  @Override
  public boolean isKnown(ObjectNode object, String variable) {
    return workspace.engine.read(() -> Binder.isKnown(variable, Checks.declaredShape(object)));
  }

  @Override
  public ValueShape shapeOf(ObjectNode object, String variable) {
    return workspace.engine.read(() -> Binder.shapeOf(variable, Checks.declaredShape(object)));
  }

  @Override
  public @Nullable Object read(ObjectNode object, String variable) {
    return workspace.engine.read(
        () -> {
          Object value = object.overlay().names.peek(variable);
          return value instanceof CollectionNode items
              ? RouteWalk.whole(items)
              : Forms.checked(value);
        });
  }

  @Override
  public @Nullable ContainerNode restsOn(ObjectNode object, String variable) {
    return workspace.engine.read(
        () -> {
          RouteWalk walk = new RouteWalk(object, Route.of(variable), null);
          ValueNode end = walk.node();
          boolean computed =
              end instanceof MemberNode member
                  && !member.object.store.isWritable(member)
                  && member.target == null
                  && Lookups.isComputed(
                      member.object.held(), Route.Hop.of(Route.Kind.MEMBER, member.name()));
          return end == null ? walk.basis : computed ? end.container() : null;
        });
  }
}
