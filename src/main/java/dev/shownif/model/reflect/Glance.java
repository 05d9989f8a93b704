package dev.shownif.model.reflect;

import static java.lang.invoke.MethodType.methodType;

import com.google.common.primitives.Primitives;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tells in one call that a stretch of an object's numbers, flags, texts and enums are as they were.
 * The getters are joined into one method handle, which the JVM compiles as if they stood in one
 * method. That spares each a reflective call and a box.
 */
public final class Glance {
  /** More getters than this would no longer be inlined. */
  private static final int MOST = 16;

  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

  /** The types that are compared without a box. */
  private static final Set<Class<?>> UNBOXED =
      Set.of(int.class, long.class, float.class, double.class);

  /** The first slot of the stretch. */
  public final int from;

  /** The slot after its last. */
  public final int to;

  /** Null where the members have to be compared one by one. */
  private final @Nullable MethodHandle test;

  private Glance(int from, int to, @Nullable MethodHandle test) {
    this.from = from;
    this.to = to;
    this.test = test;
  }

  /** Returns one stretch over so many members, which never knows them to be unchanged. */
  public static List<Glance> blind(int members) {
    return List.of(new Glance(0, members, null));
  }

  /** Divides the members of a class into stretches. */
  public static List<Glance> over(List<Accessor> accessors) {
    List<Glance> all = new ArrayList<>();
    for (int from = 0, to; from < accessors.size(); from = to) {
      to = from + 1;
      boolean plain = isPlain(accessors.get(from));
      while (to < accessors.size() && to - from < MOST && isPlain(accessors.get(to)) == plain) {
        to++;
      }
      all.add(new Glance(from, to, plain ? test(accessors, from, to) : null));
    }
    return List.copyOf(all);
  }

  private static boolean isPlain(Accessor accessor) {
    Class<?> type = accessor.declared().getRawType();
    return accessor.getter() instanceof Accessors.Getter
        && (Primitives.unwrap(type).isPrimitive() || type == String.class || type.isEnum());
  }

  /** Returns a handle from an owner and its values by slot to whether it still has those. */
  private static MethodHandle test(List<Accessor> accessors, int from, int to) {
    if (to - from == 1) {
      return test(((Accessors.Getter) accessors.get(from).getter()).source(), from);
    }
    int middle = (from + to) / 2;
    MethodHandle first = test(accessors, from, middle);
    return MethodHandles.guardWithTest(
        first, test(accessors, middle, to), MethodHandles.empty(first.type()));
  }

  private static MethodHandle test(Member source, int slot) {
    try {
      MethodHandle getter =
          source instanceof Method method
              ? LOOKUP.unreflect(method)
              : LOOKUP.unreflectGetter((Field) source);
      Class<?> read = getter.type().returnType();
      Class<?> type = UNBOXED.contains(read) ? read : Object.class;
      MethodHandle seen =
          LOOKUP.findVirtual(IntFunction.class, "apply", methodType(Object.class, int.class));
      return MethodHandles.filterArguments(
          LOOKUP.findStatic(
              Glance.class, "areEqual", methodType(boolean.class, type, Object.class)),
          0,
          getter.asType(methodType(type, Object.class)),
          MethodHandles.insertArguments(seen, 1, slot));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  static boolean areEqual(@Nullable Object now, @Nullable Object seen) {
    return now == null ? seen == null : now.equals(seen);
  }

  static boolean areEqual(int now, @Nullable Object seen) {
    return seen instanceof Integer old && old == now;
  }

  static boolean areEqual(long now, @Nullable Object seen) {
    return seen instanceof Long old && old == now;
  }

  static boolean areEqual(float now, @Nullable Object seen) {
    return seen instanceof Float old
        && Float.floatToRawIntBits(old) == Float.floatToRawIntBits(now);
  }

  static boolean areEqual(double now, @Nullable Object seen) {
    return seen instanceof Double old
        && Double.doubleToRawLongBits(old) == Double.doubleToRawLongBits(now);
  }

  /** Tells whether an owner is known to have, in this stretch, the values given by slot. */
  public boolean findsUnchanged(Object owner, IntFunction<@Nullable Object> seen) {
    try {
      return test != null && (boolean) test.invokeExact(owner, seen);
    } catch (Throwable e) {
      return false; // The look at each member will say which getter failed.
    }
  }
}
