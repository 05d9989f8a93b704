package dev.shownif.present.view;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.shownif.expr.eval.Sameness;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The member behind one control of a {@link Form}. It goes by its path, so it outlives a replaced
 * object.
 */
public final class FormField {
  final ViewThread thread;
  Consumer<Form.State> show = state -> {};

  private final Form form;
  private final ObjectNode object;
  private final String path;
  private final Property property;
  private @Nullable ValueNode followed;
  private Disposable subscription = Disposable.disposed();
  private Disposable gesture = Disposable.disposed();

  /** An option as an item of a choice, which shows its {@code toString}. */
  private record Labelled(Option option) {
    @Override
    public String toString() {
      return option.label();
    }
  }

  FormField(Form form, ViewThread thread, ObjectNode object, String path) {
    this.form = form;
    this.thread = thread;
    this.object = object;
    this.path = path;
    ValueNode node = object.at(path);
    this.property =
        node instanceof MemberNode member ? member.property() : Property.of(path, node.type());
  }

  /** Returns the member's type and hints. */
  public Property property() {
    return property;
  }

  Form.State read() {
    return object
        .find(path)
        .map(node -> new Form.State(node.isVisible(), node.isReadOnly(), node.get()))
        .orElse(new Form.State(false, true, null));
  }

  /** Subscribes to the member that now stands at the path. The caller reads it afterwards. */
  void follow() {
    ValueNode node = object.find(path).orElse(null);
    if (node == followed && (node == null || !subscription.isDisposed())) {
      return;
    }
    subscription.dispose();
    followed = node;
    if (node != null) {
      AtomicBoolean started = new AtomicBoolean();
      subscription =
          Observable.<Object>merge(node.visibility(), node.readOnlyState(), node.values())
              .filter(item -> started.get())
              .subscribe(
                  item -> form.changed(),
                  RxJavaPlugins::onError,
                  () -> {
                    if (started.get()) {
                      form.changed();
                    }
                  });
      started.set(true);
    }
  }

  void letGo() {
    subscription.dispose();
    followed = null;
    setGesture(false);
  }

  /**
   * Writes a value unless the member has it, and has the form show what stands then.
   *
   * @param change makes it of the old one, and refuses by throwing
   * @return why it was refused, or null
   */
  public @Nullable String write(UnaryOperator<@Nullable Object> change) {
    if (form.isDisposed()) {
      return null;
    }
    String refusal =
        Wording.refusalOf(
            () -> {
              ValueNode node = object.at(path);
              checkState(!node.isReadOnly(), "%s is read-only", path);
              Object value =
                  Typing.withinLimits(property, node.type().accept(change.apply(node.get())));
              if (!Sameness.areEqual(node.get(), value)) {
                node.set(value);
              }
            });
    form.refresh();
    return refusal;
  }

  void setRefused(boolean refused) {
    form.setRefused(this, refused);
  }

  /** Begins or ends a run of writes that is one undo step, as a drag is. */
  public void setGesture(boolean on) {
    if (!on) {
      gesture.dispose();
    } else if (gesture.isDisposed()) {
      gesture = object.workspace().history().beginGesture();
    }
  }

  /** Returns the items for a choice that has none of its own. */
  public List<Object> items() {
    return property.options().stream()
        .<Object>map(
            option ->
                option.label().equals(option.value().toString())
                    ? option.value()
                    : new Labelled(option))
        .toList();
  }

  /** Returns the value that an item of a choice stands for. */
  public @Nullable Object valueOf(@Nullable Object item) {
    if (item instanceof String text && property.type().kind() != Type.Kind.TEXT) {
      return property.options().stream()
          .filter(option -> option.label().equals(text))
          .findFirst()
          .map(Option::value)
          .orElseGet(() -> property.type().parse(text));
    }
    return item instanceof Labelled labelled
        ? labelled.option.value()
        : item instanceof Option option ? option.value() : item;
  }

  /** Returns the item of a choice that stands for a value, or null if there is none. */
  public @Nullable Object itemFor(Iterable<?> items, @Nullable Object value) {
    for (Object item : items) {
      try {
        if (Sameness.areEqual(property.type().accept(valueOf(item)), value)) {
          return item;
        }
      } catch (IllegalArgumentException ofAnotherType) {
        // Such as a heading among the items.
      }
    }
    return null;
  }

  /** Returns a number as one of the class that a spinner counts in, unless that cannot hold it. */
  public static Object like(@Nullable Object example, Object value) {
    try {
      boolean widens = example instanceof Double && value instanceof Float;
      return widens
          ? Double.valueOf(value.toString())
          : example instanceof Number
              ? requireNonNull(Type.of(example.getClass()).accept(value))
              : value;
    } catch (IllegalArgumentException doesNotFit) {
      return value;
    }
  }
}
