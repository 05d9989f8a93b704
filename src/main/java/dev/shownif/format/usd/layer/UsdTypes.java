package dev.shownif.format.usd.layer;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.shownif.model.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** USD's value types, as types of the model that keep the names they have in a file. */
public final class UsdTypes {
  /** A relationship, whose value is the paths of its targets. */
  public static final Type REL = Type.STRING.array().named("rel");

  /** A token. */
  public static final Type TOKEN = Type.STRING.named("token");

  /** A nested dictionary. */
  public static final Type DICTIONARY = Type.ANY.named("dictionary");

  private static final Map<String, Type> KNOWN = table();

  private UsdTypes() {}

  private static Map<String, Type> table() {
    List<Type> types =
        Lists.newArrayList(
            Type.BOOL,
            Type.integer("uchar", 8, false),
            Type.INT,
            Type.integer("uint", 32, false),
            Type.LONG,
            Type.integer("uint64", 64, false),
            Type.HALF,
            Type.FLOAT,
            Type.DOUBLE,
            Type.DOUBLE.named("timecode"),
            Type.STRING,
            TOKEN,
            Type.STRING.named("pathExpression"),
            Type.ANY.named("opaque"),
            Type.ANY.named("group"),
            Type.ASSET);
    for (int size = 2; size <= 4; size++) {
      for (Type scalar : List.of(Type.INT, Type.HALF, Type.FLOAT, Type.DOUBLE)) {
        types.add(scalar.tuple(size));
        types.add(scalar.tuple(size).named("Vec" + size + scalar.name().charAt(0)));
      }
      types.add(Type.DOUBLE.tuple(size).tuple(size).named("matrix" + size + "d"));
      types.add(Type.DOUBLE.tuple(size).tuple(size).named("Matrix" + size + "d"));
    }
    for (Type real : List.of(Type.HALF, Type.FLOAT, Type.DOUBLE)) {
      for (String role :
          List.of(
              "point3",
              "normal3",
              "vector3",
              "color3",
              "color4",
              "texCoord2",
              "texCoord3",
              "quat",
              "Quat")) {
        int size = role.endsWith("2") ? 2 : role.endsWith("3") ? 3 : 4;
        types.add(real.tuple(size).named(role + real.name().charAt(0)));
      }
    }
    for (String role : List.of("Point", "Normal", "Vector", "Color")) {
      types.add(Type.DOUBLE.tuple(3).named(role));
      types.add(Type.FLOAT.tuple(3).named(role + "Float"));
    }
    Stream.of("frame4d", "Frame", "Transform")
        .forEach(name -> types.add(Type.DOUBLE.tuple(4).tuple(4).named(name)));
    Stream.of("PointIndex", "EdgeIndex", "FaceIndex")
        .forEach(name -> types.add(Type.INT.named(name)));
    return Maps.uniqueIndex(
        Iterables.concat(types, Lists.transform(types, Type::array)), Type::name);
  }

  /** Returns the type of a name such as {@code float3[]}, if USD has one. */
  public static Optional<Type> known(String name) {
    return Optional.ofNullable(KNOWN.get(name));
  }

  /** Returns the type of a name. One that USD lacks holds anything. */
  public static Type of(String name) {
    return known(name).orElseGet(() -> Type.ANY.named(name));
  }

  /** Tells whether a type is that of a relationship. */
  public static boolean isRelationship(Type type) {
    return type.name().equals(REL.name());
  }

  /**
   * Tells whether two types hold the very same values, as {@code color3f} and {@code float3} do.
   */
  public static boolean areAlike(Type a, Type b) {
    return a.kind() == b.kind()
        && a.size() == b.size()
        && a.precision() == b.precision()
        && a.javaClass().equals(b.javaClass())
        && a.range().equals(b.range())
        && a.element().map(element -> areAlike(element, b.element().orElseThrow())).orElse(true);
  }

  /** Returns what a tuple or an array is made of in the end. */
  public static Type scalar(Type type) {
    return type.element().map(UsdTypes::scalar).orElse(type);
  }
}
