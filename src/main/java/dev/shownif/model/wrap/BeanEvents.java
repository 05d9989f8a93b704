package dev.shownif.model.wrap;

import com.google.common.collect.Lists;
import dev.shownif.model.reflect.Reflection;
import java.beans.PropertyChangeListener;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The property change events of one class of bound beans. {@code java.beans} may be missing, so
 * only the nested class names its types.
 */
final class BeanEvents {
  private static final String LISTENER = "java.beans.PropertyChangeListener";

  private final Method add;
  private final Method remove;

  private BeanEvents(Method add, Method remove) {
    this.add = add;
    this.remove = remove;
  }

  /** Returns how a class is listened to: for all properties, or else for each by its name. */
  static @Nullable BeanEvents of(Class<?> type) {
    for (List<String> parameters :
        List.of(List.of(LISTENER), List.of(String.class.getName(), LISTENER))) {
      Method add = find(type, "addPropertyChangeListener", parameters);
      Method remove = add == null ? null : find(type, "removePropertyChangeListener", parameters);
      if (add != null && remove != null) {
        return new BeanEvents(add, remove);
      }
    }
    return null;
  }

  private static @Nullable Method find(Class<?> type, String name, List<String> parameters) {
    return Lists.reverse(Reflection.lineage(type)).stream()
        .flatMap(each -> Arrays.stream(each.getDeclaredMethods()))
        .filter(method -> method.getName().equals(name) && Reflection.isVisible(method))
        .filter(
            method ->
                parameters.equals(
                    Lists.transform(List.of(method.getParameterTypes()), Class::getName)))
        .findFirst()
        .orElse(null);
  }

  void listen(Object bean, Set<String> names, Announcer announcer) {
    Object listener = Present.listener(announcer);
    List<Object[]> calls = new ArrayList<>();
    if (add.getParameterCount() == 1) {
      calls.add(new Object[] {listener});
    } else {
      names.forEach(name -> calls.add(new Object[] {name, listener}));
    }
    Method adding = Reflection.reach(add);
    Method removing = Reflection.reach(remove);
    for (Object[] arguments : calls) {
      Reflection.invoke(adding, bean, arguments);
      announcer.onEnd(() -> Reflection.invoke(removing, bean, arguments));
    }
  }

  private static final class Present {
    static Object listener(Announcer announcer) {
      return (PropertyChangeListener) event -> announcer.changed(event.getPropertyName());
    }
  }
}
