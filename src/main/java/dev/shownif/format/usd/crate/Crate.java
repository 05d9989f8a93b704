package dev.shownif.format.usd.crate;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ForwardingMap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.Names;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.format.usd.layer.PropertySpec;
import dev.shownif.format.usd.layer.Samples;
import dev.shownif.format.usd.layer.Spelled;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.format.usd.layer.Verbatim;
import dev.shownif.model.Type;
import dev.shownif.text.Position;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Supplier;

/**
 * A binary layer as specs. It has no lines, so a spec's position has line 0, and for a column the
 * number of its path.
 */
public final class Crate {
  /** What a crate starts with. */
  public static final String SIGNATURE = "PXR-USDC";

  // The kinds of spec.
  private static final int ATTRIBUTE = 1;
  private static final int PRIM = 6;
  private static final int LAYER = 7;
  private static final int RELATIONSHIP = 8;
  private static final int VARIANT = 10;
  private static final int VARIANT_SET = 11;

  private static final List<String> SPECIFIERS = List.of("def", "over", "class");

  /** What the specs with one set of fields have in common. */
  private record Shared(Map<String, Rep> fields, Metadata metadata) {}

  private final Bytes bytes;
  private final Tables tables;
  private final FieldValues values;
  private final CrateMetadata metadata;
  private final Map<Integer, Shared> shared = new HashMap<>();
  private final Map<Map.Entry<Rep, String>, Samples> samples = new HashMap<>();

  /**
   * Reads the tables.
   *
   * @throws InputException if they are damaged, or of a newer version
   */
  public Crate(Bytes bytes) {
    this.bytes = bytes;
    this.tables = new Tables(bytes);
    this.values = new FieldValues(tables);
    this.metadata = new CrateMetadata(values);
  }

  /**
   * Reads the prims. Their properties and values are read on first use, which throws likewise.
   *
   * @throws InputException if they are damaged
   */
  public synchronized PrimSpec root() {
    int root = tables.paths.root();
    bytes.check(tables.kindAt(root) == LAYER, "it has no spec for the layer itself");
    return prim(root, 0);
  }

  /** Returns the path of the spec at a position's column. */
  public String pathAt(int column) {
    return tables.paths.text(column - 1L);
  }

  private Position positionOf(int path) {
    return new Position(bytes.name(), 0, path == tables.paths.root() ? 0 : path + 1);
  }

  private Shared sharedAt(int path) {
    return shared.computeIfAbsent(
        tables.fieldSetAt(path),
        set -> {
          Map<String, Rep> fields = ImmutableMap.copyOf(tables.fieldsAt(path));
          return new Shared(fields, metadata.of(fields, positionOf(path)));
        });
  }

  private PrimSpec prim(int path, int depth) {
    if (depth > Limits.DEPTH) {
      throw bytes.refusal("prims are " + Limits.TOO_DEEP);
    }
    Shared spec = sharedAt(path);
    Map<String, Rep> fields = spec.fields;
    boolean hasMore =
        fields.containsKey("primChildren") || fields.containsKey("variantSetChildren");
    Map<String, Integer> below = hasMore ? tables.paths.below(path, false) : Map.of();
    ImmutableMap.Builder<String, PrimSpec> children = ImmutableMap.builder();
    for (String name : names(fields, "primChildren")) {
      bytes.check(Names.isIdentifier(name), "a prim has a name that USD does not allow");
      children.put(name, prim(take(below, name, PRIM), depth + 1));
    }
    ImmutableMap.Builder<String, Map<String, PrimSpec>> sets = ImmutableMap.builder();
    for (String set : names(fields, "variantSetChildren")) {
      Map<String, PrimSpec> variants = new LinkedHashMap<>();
      int listing = take(below, "{" + set + "=}", VARIANT_SET);
      for (String name : names(sharedAt(listing).fields, "variantChildren")) {
        variants.put(name, prim(take(below, "{" + set + "=" + name + "}", VARIANT), depth + 1));
      }
      sets.put(set, variants);
    }
    boolean named = tables.kindAt(path) == PRIM;
    return new PrimSpec(
        named ? SPECIFIERS.get(tables.index(field(fields, "specifier", Integer.class, 1), 3)) : "",
        field(fields, "typeName", String.class, ""),
        spec.metadata,
        fields.containsKey("properties") ? onFirstUse(() -> properties(path)) : Map.of(),
        children.buildOrThrow(),
        sets.buildOrThrow(),
        names(fields, "propertyOrder"),
        names(fields, "primOrder"),
        positionOf(path));
  }

  /** Takes a listed child out of those that are there, so that none can be listed twice. */
  private int take(Map<String, Integer> below, String name, int... kinds) {
    Integer path = below.isEmpty() ? null : below.remove(name);
    if (path == null || !Ints.contains(kinds, tables.kindAt(path))) {
      throw bytes.damage("it lists " + Printable.quote(name) + ", and has no spec for that");
    }
    return path;
  }

  private <T> T field(Map<String, Rep> fields, String name, Class<T> kind, T absent) {
    Rep rep = fields.get(name);
    Object value = rep == null ? absent : values.read(rep, Position.NONE);
    if (!kind.isInstance(value)) {
      throw bytes.damage("the field '" + name + "' is of a wrong type");
    }
    return kind.cast(value);
  }

  private List<String> names(Map<String, Rep> fields, String name) {
    Rep rep = fields.get(name);
    if (rep == null) {
      return List.of();
    }
    bytes.check(
        !rep.isArray() && (rep.code() == Rep.TOKENS || rep.code() == Rep.STRINGS),
        "a list of names is of a wrong type");
    return Lists.transform((List<?>) values.read(rep, Position.NONE), String.class::cast);
  }

  private static Map<String, PropertySpec> onFirstUse(Supplier<Map<String, PropertySpec>> read) {
    Supplier<Map<String, PropertySpec>> once = Suppliers.memoize(read::get);
    return new ForwardingMap<>() {
      @Override
      protected Map<String, PropertySpec> delegate() {
        return once.get();
      }
    };
  }

  private synchronized Map<String, PropertySpec> properties(int prim) {
    Map<String, Integer> below = tables.paths.below(prim, true);
    ImmutableMap.Builder<String, PropertySpec> properties = ImmutableMap.builder();
    for (String name : names(sharedAt(prim).fields, "properties")) {
      properties.put(name, property(name, take(below, name, ATTRIBUTE, RELATIONSHIP)));
    }
    return properties.buildOrThrow();
  }

  private PropertySpec property(String name, int path) {
    Shared spec = sharedAt(path);
    Map<String, Rep> fields = spec.fields;
    boolean attribute = tables.kindAt(path) == ATTRIBUTE;
    String typeName = field(fields, "typeName", String.class, "");
    bytes.check(
        !attribute || !(typeName.isEmpty() || typeName.equals(UsdTypes.REL.name())),
        "an attribute has no type");
    Type type = attribute ? UsdTypes.of(typeName) : UsdTypes.REL;
    boolean uniform = attribute && field(fields, "variability", Integer.class, 0) != 0;
    boolean custom = field(fields, "custom", Boolean.class, false);
    Rep value = attribute ? fields.get("default") : null;
    Rep sampled = attribute ? fields.get("timeSamples") : null;
    Rep targets = fields.get(attribute ? "connectionPaths" : "targetPaths");
    bytes.check(targets == null || targets.code() == Rep.PATH_EDITS, "targets are of a wrong type");
    Position position = positionOf(path);
    return new PropertySpec(
        custom ? (uniform ? "custom uniform " : "custom ") : uniform ? "uniform " : "",
        type,
        name,
        value == null ? null : value(values.unwrapped(value), type),
        sampled == null
            ? null
            : samples.computeIfAbsent(Map.entry(sampled, typeName), key -> samples(sampled, type)),
        fields.containsKey("spline") ? new Verbatim("{}") : null,
        targets == null
            ? Metadata.NONE
            : new Metadata(metadata.statements(PropertySpec.TARGETS, targets, position)),
        spec.metadata,
        position);
  }

  private Samples samples(Rep rep, Type type) {
    SortedMap<Double, Rep> all = values.samples(rep);
    long[] reps = all.values().stream().mapToLong(Rep::bits).toArray();
    return new Samples(
        Doubles.toArray(all.keySet()),
        new DeferredList(reps.length, index -> value(new Rep(reps[index]), type)),
        all.values().stream().allMatch(each -> isBlock(each) || isOf(each, type)));
  }

  private static boolean isBlock(Rep rep) {
    return !rep.isArrayEdit() && (rep.code() == Rep.BLOCK || rep.code() == Rep.ANIMATION_BLOCK);
  }

  private static boolean isOf(Rep rep, Type type) {
    return !rep.isArrayEdit() && rep.type().filter(own -> UsdTypes.areAlike(own, type)).isPresent();
  }

  /** Unlike text, a crate can hold a value of another type than its attribute declares. */
  private Object value(Rep rep, Type type) {
    Object value = values.read(rep, Position.NONE);
    if (isBlock(rep) || isOf(rep, type) || rep.isArrayEdit()) {
      return value;
    }
    Type own = rep.type().orElse(null);
    try {
      if (own != null) {
        return type.kind() == Type.Kind.OTHER
            ? new Verbatim(Spelled.value(own, value))
            : requireNonNull(type.accept(value));
      }
    } catch (IllegalArgumentException unfit) {
      // Whoever resolves the value warns of it, and goes on to the weaker opinions.
    }
    return new Verbatim("a value of " + (own == null ? "another type" : "the type " + own));
  }
}
