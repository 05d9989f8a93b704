package dev.shownif.model.reflect;

import static java.util.Objects.requireNonNull;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The field and the methods that make up one member of a class. Any of them may be missing. */
final class MemberParts {
  final String name;

  /**
   * The name as the accessors spell it: {@code URL} for a field {@code url} with {@code getURL}.
   */
  final String bean;

  final Set<String> aliases = new LinkedHashSet<>();

  /** All that may bear its annotations, with what they override. */
  final Set<Member> declarations = new LinkedHashSet<>();

  @Nullable Field field;
  @Nullable Method getter;
  @Nullable Method setter;
  @Nullable Method wither;

  /** The field or the method that gives its JavaFX property. */
  @Nullable Member observable;

  /** Whether its field may be written, where it has no setter. */
  boolean direct;

  MemberParts(String name, String bean) {
    this.name = name;
    this.bean = bean;
  }

  /** Returns the getter, or else what gives the JavaFX property, or else the field. */
  Member source() {
    return getter != null ? getter : observable != null ? observable : requireNonNull(field);
  }

  /** Returns the type of the value, out of its {@code Optional} or its JavaFX property. */
  TypeToken<?> valueType(TypeToken<?> owner) {
    TypeToken<?> type = Reflection.typeOf(source(), owner);
    return Optionals.contentOf(source() == observable ? JavaFx.contentOf(type) : type);
  }
}
