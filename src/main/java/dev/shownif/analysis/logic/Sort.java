package dev.shownif.analysis.logic;

import dev.shownif.expr.eval.Operands;
import dev.shownif.model.Type;
import java.util.EnumSet;
import java.util.Set;

/** What a value is to a comparison. Values of different sorts are never equal. */
public enum Sort {
  NUMBER,
  TEXT,
  /** Missing, or of a type that conditions cannot look into. It also stands for such a value. */
  EMPTY;

  public static Sort of(Object value) {
    return Operands.isNumber(value) ? NUMBER : Operands.text(value) != null ? TEXT : EMPTY;
  }

  /** Returns the sorts of a type's values. */
  public static Set<Sort> heldBy(Type type) {
    return switch (type.kind()) {
      case BOOLEAN, INTEGER, REAL -> EnumSet.of(NUMBER);
      case TEXT, ENUM -> EnumSet.of(TEXT);
      case ASSET, TUPLE, ARRAY -> EnumSet.of(EMPTY);
      case OTHER -> heldBy(type.javaClass());
    };
  }

  private static Set<Sort> heldBy(Class<?> held) {
    if (held == Object.class || held == Enum.class || held.isInterface()) {
      return EnumSet.allOf(Sort.class);
    }
    return EnumSet.of(Number.class.isAssignableFrom(held) ? NUMBER : EMPTY);
  }
}
