package dev.shownif.processor;

import com.google.common.collect.ImmutableMap;
import dev.shownif.analysis.Finding;
import dev.shownif.analysis.Linter;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.wide.Binder;
import dev.shownif.expr.wide.Complaints;
import dev.shownif.expr.wide.Folding;
import dev.shownif.expr.wide.Mistake;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.Group;
import dev.shownif.model.annotation.ReadOnlyIf;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.model.view.Meanings;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Checks {@code @ShownIf}, {@code @ReadOnlyIf} and a group's condition against their class, with
 * the checker that runs when the class is first wrapped. A mistake is an error, and a condition
 * that can never be true a warning. {@code @SuppressWarnings("shownif")} switches both off.
 */
public final class ConditionProcessor extends AbstractProcessor {
  /** The element of each annotation that holds a condition. */
  private static final Map<String, String> CONDITIONS =
      ImmutableMap.of(
          ShownIf.class.getName(),
          "value",
          ReadOnlyIf.class.getName(),
          "value",
          Group.class.getName(),
          "shownIf");

  /** By name, since a round's elements are not those of the next. */
  private final Set<String> classes = new LinkedHashSet<>();

  /** Makes the processor. It is javac that calls this. */
  public ConditionProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(ShownIf.class.getPackageName() + ".*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /** Checks in the last round, when other processors have generated their classes and members. */
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element member : round.getElementsAnnotatedWith(annotation)) {
        if (member.getEnclosingElement() instanceof TypeElement type) {
          classes.add(type.getQualifiedName().toString());
        }
      }
    }
    if (round.processingOver()) {
      classes.stream()
          .map(processingEnv.getElementUtils()::getTypeElement)
          .filter(Objects::nonNull)
          .forEach(this::check);
    }
    return false;
  }

  private void check(TypeElement type) {
    ValueShape shape = ValueShape.of(new MirroredType(type.asType(), processingEnv));
    // A record's component hands its annotations to both its field and its accessor.
    Set<List<Object>> seen = new HashSet<>();
    for (Element member : type.getEnclosedElements()) {
      for (AnnotationMirror annotation :
          isSuppressed(member) ? List.<AnnotationMirror>of() : member.getAnnotationMirrors()) {
        String kind =
            ((TypeElement) annotation.getAnnotationType().asElement())
                .getQualifiedName()
                .toString();
        annotation
            .getElementValues()
            .forEach(
                (key, value) -> {
                  if (key.getSimpleName().toString().equals(CONDITIONS.get(kind))
                      && value.getValue() instanceof String text
                      && seen.add(List.of(member.getSimpleName().toString(), kind, text))) {
                    String title =
                        "the condition of "
                            + type.getSimpleName()
                            + "."
                            + member.getSimpleName()
                            + " ";
                    check(
                        Condition.parse(text),
                        shape,
                        (severity, what) ->
                            processingEnv
                                .getMessager()
                                .printMessage(severity, title + what, member, annotation, value));
                  }
                });
      }
    }
  }

  private static boolean isSuppressed(Element member) {
    for (Element at = member; at != null; at = at.getEnclosingElement()) {
      SuppressWarnings suppressed = at.getAnnotation(SuppressWarnings.class);
      if (suppressed != null && List.of(suppressed.value()).contains("shownif")) {
        return true;
      }
    }
    return false;
  }

  private static void check(
      Condition condition, ValueShape shape, BiConsumer<Diagnostic.Kind, String> report) {
    condition
        .problem()
        .ifPresent(problem -> report.accept(Diagnostic.Kind.ERROR, "is malformed: " + problem));
    if (condition.expr().isEmpty()) {
      return;
    }
    Complaints complaints = Complaints.of("member");
    Expr bound = Binder.bind(condition.expr().get(), shape, Map.of(), complaints);
    // Functions are defined as the program runs.
    List<Mistake> mistakes =
        complaints.take().stream()
            .filter(mistake -> mistake.kind() != Mistake.Kind.UNKNOWN_FUNCTION)
            .toList();
    mistakes.forEach(mistake -> report.accept(Diagnostic.Kind.ERROR, mistake.what()));
    if (mistakes.isEmpty()
        && !condition.expr().get().variables().isEmpty()
        && isNeverTrue(Folding.forSolver(bound), shape)) {
      report.accept(Diagnostic.Kind.WARNING, "can never be true");
    }
  }

  /** Asks the linter, about an object that has a property for each variable. */
  private static boolean isNeverTrue(Expr expr, ValueShape shape) {
    List<String> names = List.copyOf(expr.variables());
    List<Property> properties = new ArrayList<>();
    for (String name : names) {
      properties.add(Meanings.standIn(name, Binder.shapeOf(name, shape)));
    }
    properties.add(Property.of(" shown", Type.BOOL).shownIf(Condition.of(expr, "")));
    try (Workspace workspace = new Workspace()) {
      Disposable unused = workspace.diagnosticStream().subscribe();
      ObjectNode object = workspace.create(Schema.of("Condition", properties, List.of()));
      return Linter.check(List.of(object)).stream()
          .anyMatch(finding -> finding.code() == Finding.Code.NEVER_SHOWN);
    }
  }
}
