package dev.shownif.format.usd.crate;

import com.google.common.base.Splitter;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.model.Type;
import java.util.List;
import java.util.Optional;

/**
 * How a crate stands for a value: flags, the number of a type, and the value or its offset.
 *
 * @param bits all of that
 */
record Rep(long bits) {
  // The types that are no attribute's.
  static final int DICTIONARY = 31;
  static final int TOKEN_EDITS = 32;
  static final int STRING_EDITS = 33;
  static final int PATH_EDITS = 34;
  static final int REFERENCE_EDITS = 35;
  static final int INT_EDITS = 36;
  static final int INT64_EDITS = 37;
  static final int UINT_EDITS = 38;
  static final int UINT64_EDITS = 39;
  static final int PATHS = 40;
  static final int TOKENS = 41;
  static final int SPECIFIER = 42;
  static final int PERMISSION = 43;
  static final int VARIABILITY = 44;
  static final int SELECTIONS = 45;
  static final int SAMPLES = 46;
  static final int PAYLOAD = 47;
  static final int DOUBLES = 48;
  static final int OFFSETS = 49;
  static final int STRINGS = 50;
  static final int BLOCK = 51;
  static final int ANY = 52;
  static final int UNREGISTERED = 53;
  static final int UNREGISTERED_EDITS = 54;
  static final int PAYLOAD_EDITS = 55;
  static final int RELOCATES = 58;
  static final int SPLINE = 59;
  static final int ANIMATION_BLOCK = 60;

  private static final int TIME_CODE = 56;

  /** The types from 1 on. */
  private static final List<String> NAMES =
      Splitter.on(' ')
          .splitToList(
              "bool uchar int uint int64 uint64 half float double string token asset matrix2d"
                  + " matrix3d matrix4d quatd quatf quath double2 float2 half2 int2 double3 float3"
                  + " half3 int3 double4 float4 half4 int4");

  private static final List<String> LATER_NAMES = List.of("timecode", "pathExpression");

  boolean isArray() {
    return bits < 0;
  }

  boolean isInline() {
    return (bits & (1L << 62)) != 0;
  }

  boolean isCompressed() {
    return (bits & (1L << 61)) != 0;
  }

  boolean isArrayEdit() {
    return (bits & (1L << 60)) != 0;
  }

  int code() {
    return (int) (bits >>> 48) & 0xff;
  }

  long payload() {
    return bits & ((1L << 48) - 1);
  }

  /** Returns the type, if it is one that an attribute can have. */
  Optional<Type> type() {
    int code = code();
    boolean later = code >= TIME_CODE && code < TIME_CODE + LATER_NAMES.size();
    if (!later && (code < 1 || code > NAMES.size())) {
      return Optional.empty();
    }
    String name = later ? LATER_NAMES.get(code - TIME_CODE) : NAMES.get(code - 1);
    return UsdTypes.known(isArray() ? name + "[]" : name);
  }
}
