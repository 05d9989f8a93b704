package dev.shownif.validation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.MapMaker;
import dev.shownif.expr.wide.Spellings;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.view.Views;
import io.reactivex.rxjava3.core.Observable;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Has a validator skip hidden members, at any depth. So {@code @NotBlank @ShownIf("useProxy")
 * String host} is required just while it is shown.
 *
 * <pre>{@code
 * Validator validator = factory.usingContext().traversableResolver(new ShownOnly()).getValidator();
 * }</pre>
 *
 * <p>It is safe to use from any thread. A constraint on a class itself is always checked.
 */
@SuppressWarnings("exports") // A program that uses this requires Jakarta Validation itself.
public final class ShownOnly implements TraversableResolver {
  private final Workspace workspace;

  /**
   * By identity, the hidden members of each object in the graph that a thread validates. A
   * validator names only the object that it has come to, and a condition may look at those around
   * it.
   */
  private final ThreadLocal<Map<Object, Set<String>>> hidden =
      ThreadLocal.withInitial(() -> new MapMaker().weakKeys().makeMap());

  /** Makes a resolver that goes by annotations alone. */
  public ShownOnly() {
    this(new Workspace());
  }

  /**
   * Makes a resolver that goes by a workspace: its hints, its functions, and how the objects that
   * it has wrapped stand in it. Those are refreshed first. Any other object is wrapped only for a
   * moment.
   */
  public ShownOnly(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Returns the violations among what a wrapped object shows: now, and whenever an edit or a flip
   * makes them others. They are in the order of their paths. It emits on the committing thread,
   * fails if the validator throws, and completes when the object is gone.
   *
   * @throws IllegalArgumentException if the node wraps no Java object
   */
  public static Observable<List<ConstraintViolation<Object>>> violations(
      ObjectNode object, ValidatorFactory factory, Class<?>... groups) {
    checkArgument(object.instance().isPresent(), "%s wraps no Java object", object);
    return validations(object, factory, groups)
        .distinctUntilChanged(
            violations -> Lists.transform(violations, ShownOnly::identity).stream().toList());
  }

  private static Observable<List<ConstraintViolation<Object>>> validations(
      ObjectNode object, ValidatorFactory factory, Class<?>[] groups) {
    Workspace workspace = object.workspace();
    Validator validator =
        factory.usingContext().traversableResolver(new ShownOnly(workspace)).getValidator();
    Class<?>[] wanted = groups.clone();
    Views views = workspace.loader().views();
    return views
        .editsWithin(object)
        .switchMap(edit -> flipsWithin(object).startWithItem(edit))
        .takeUntil(object.schemas().ignoreElements().andThen(Observable.just(true)))
        .map(
            unused ->
                views.atOneMoment(
                    () -> inOrder(validator.validate(object.instance().orElseThrow(), wanted))));
  }

  /**
   * Returns what {@code Presentation.withChecker} takes, so that each row shows its violations. One
   * that belongs to no member goes to the nearest that holds it, or else to the object.
   */
  public static Function<ObjectNode, Observable<Map<Node, List<String>>>> messages(
      ValidatorFactory factory, Class<?>... groups) {
    return object ->
        object.instance().isEmpty()
            ? Observable.just(Map.of())
            : validations(object, factory, groups).map(found -> byNode(object, found));
  }

  private static Map<Node, List<String>> byNode(
      ObjectNode object, List<ConstraintViolation<Object>> found) {
    return found.stream()
        .collect(
            Collectors.groupingBy(
                each -> nodeAt(object, each.getPropertyPath()),
                Collectors.mapping(ConstraintViolation::getMessage, Collectors.toList())));
  }

  private static Node nodeAt(ObjectNode top, Path path) {
    Node at = top;
    for (Path.Node step : path) {
      ContainerNode inside = containerOf(at);
      if (step.isInIterable()) {
        Integer index = step.getIndex();
        ValueNode item =
            inside instanceof CollectionNode items
                ? index != null
                    ? Iterables.get(items.children(), index, null)
                    : step.getKey() == null ? null : items.entry(step.getKey()).orElse(null)
                : null;
        if (item == null) {
          return at;
        }
        at = item;
        inside = containerOf(item);
      }
      if (step.getKind() == ElementKind.PROPERTY) {
        String name = plainly(step.getName());
        ValueNode member =
            inside instanceof ObjectNode object
                ? Iterables.find(object.declared(), each -> plainly(each.name()).equals(name), null)
                : null;
        if (member == null) {
          return at;
        }
        at = member;
      }
    }
    return at;
  }

  private static @Nullable ContainerNode containerOf(Node node) {
    return node instanceof ValueNode value ? value.target().orElse(null) : (ContainerNode) node;
  }

  private static Observable<Object> flipsWithin(ObjectNode top) {
    return Observable.merge(objectsWithin(top).stream().map(ObjectNode::changeSets).toList());
  }

  private static List<ObjectNode> objectsWithin(ObjectNode top) {
    List<ObjectNode> objects = new ArrayList<>(List.of(top));
    for (ValueNode value : top.descendants()) {
      if (value.target().orElse(null) instanceof ObjectNode nested && !value.isReference()) {
        objects.add(nested);
      }
    }
    return objects;
  }

  private static List<ConstraintViolation<Object>> inOrder(Set<ConstraintViolation<Object>> found) {
    return found.stream()
        .sorted(
            Comparator.<ConstraintViolation<Object>, String>comparing(
                    each -> each.getPropertyPath().toString())
                .thenComparing(ConstraintViolation::getMessage))
        .toList();
  }

  private static List<Object> identity(ConstraintViolation<?> violation) {
    return List.of(
        violation.getPropertyPath().toString(),
        violation.getMessage(),
        Optional.ofNullable(violation.getInvalidValue()));
  }

  @Override
  public boolean isReachable(
      @Nullable Object bean,
      Path.Node property,
      Class<?> rootType,
      Path pathToBean,
      ElementType place) {
    if (bean == null || property.getName() == null) {
      return true;
    }
    Map<Object, Set<String>> known = hidden.get();
    // Nothing tells when a validation begins, so each question about a root starts afresh.
    boolean isRoot = Iterables.all(pathToBean, step -> step.getKind() != ElementKind.PROPERTY);
    if (isRoot) {
      known.clear();
    }
    if (!known.containsKey(bean)) {
      known.put(bean, Set.of());
      workspace
          .loader()
          .visit(
              bean,
              top ->
                  objectsWithin(top)
                      .forEach(object -> note(object, !isRoot && top.holder().isEmpty(), known)));
    }
    return !known.getOrDefault(bean, Set.of()).contains(plainly(property.getName()));
  }

  /**
   * A validator comes only through what is shown, so what holds an object does not count: that may
   * be a hidden member, while another that shares the object is shown.
   *
   * @param adrift whether the validator came to it through something that the model does not follow
   */
  private void note(ObjectNode object, boolean adrift, Map<Object, Set<String>> known) {
    Views views = workspace.loader().views();
    Set<String> names =
        object.declared().stream()
            .filter(member -> !views.isShownWithin(member) && !(adrift && looksOutward(member)))
            .map(member -> plainly(member.name()))
            .collect(Collectors.toSet());
    object.instance().ifPresent(instance -> known.put(instance, names));
  }

  private static boolean looksOutward(MemberNode member) {
    Property property = member.property();
    return Stream.concat(
            Stream.of(property.shownIf()),
            member.parent().schema().groupsAround(property.group()).stream()
                .map(DisplayGroup::shownIf))
        .flatMap(condition -> condition.expr().stream())
        .flatMap(expr -> expr.variables().stream())
        .anyMatch(name -> name.matches("(?s)(parent|root)([.:].*)?"));
  }

  /** A validator goes by the name of the field or of the getter, whichever bears the constraint. */
  private static String plainly(String name) {
    return Ascii.toLowerCase(Spellings.undecorated(name));
  }

  @Override
  public boolean isCascadable(
      @Nullable Object bean,
      Path.Node property,
      Class<?> rootType,
      Path pathToBean,
      ElementType place) {
    return true; // A validator asks this only of what is reachable.
  }
}
