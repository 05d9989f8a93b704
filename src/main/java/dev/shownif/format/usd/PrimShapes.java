package dev.shownif.format.usd;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.layer.Block;
import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.Names;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.format.usd.layer.PropertySpec;
import dev.shownif.format.usd.layer.Samples;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.format.usd.layer.Verbatim;
import dev.shownif.format.usd.schema.SchemaRegistry;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Makes the schema of a prim. Only the specs that declare a property or give a hint decide it, so
 * prims that merely set other values find the same one here.
 */
final class PrimShapes {
  /** The specs that decide a shape, each by its position. */
  private record Key(
      String typeName,
      List<String> apiSchemas,
      List<Position> prims,
      Map<String, List<Position>> properties,
      Map<String, Driver> drivers) {}

  private record PropertyKey(
      String name, List<Position> authored, List<Position> defined, Driver driver) {}

  /** What decides an attribute besides its default. */
  private record Driver(boolean animated, List<String> connections) {
    static final Driver NONE = new Driver(false, List.of());
  }

  private final SchemaRegistry registry;
  private final HintReader hints;
  private final Map<Key, PrimShape> shapes = new HashMap<>();
  private final Map<PropertyKey, Property> properties = new HashMap<>();

  private final Dictionary fallbackTypes;
  private final Consumer<Diagnostic> report;

  PrimShapes(SchemaRegistry registry, Dictionary fallbackTypes, Consumer<Diagnostic> report) {
    this.fallbackTypes = fallbackTypes;
    this.report = report;
    this.registry = registry;
    this.hints = new HintReader(report);
  }

  PrimShape of(List<Opinion> opinions, Map<String, List<Statement>> statements) {
    List<PrimSpec> specs = Lists.transform(opinions, Opinion::spec);
    String typeName =
        specs.stream()
            .map(PrimSpec::typeName)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    List<String> apiSchemas = Opinion.names(opinions, "apiSchemas");
    SchemaRegistry.Definition definition = registry.definition(known(typeName), apiSchemas);
    List<PrimSpec> hinted =
        specs.stream()
            .filter(spec -> !spec.propertyOrder().isEmpty() || HintReader.hasHints(spec.metadata()))
            .toList();
    Map<String, List<PropertySpec>> authored = new HashMap<>();
    Map<String, Driver> drivers = new HashMap<>();
    statements.forEach(
        (name, all) -> {
          Driver driver = driver(all);
          if (!driver.equals(Driver.NONE)) {
            drivers.put(name, driver);
          }
          List<PropertySpec> deciding = deciding(all, definition.properties().containsKey(name));
          if (!deciding.isEmpty()) {
            authored.put(name, deciding);
          }
        });
    Key key =
        new Key(
            typeName,
            apiSchemas,
            hinted.stream().map(PrimSpec::position).toList(),
            ImmutableMap.copyOf(Maps.transformValues(authored, PrimShapes::positions)),
            Map.copyOf(drivers));
    return shapes.computeIfAbsent(key, unused -> make(key, hinted, authored, definition));
  }

  /** Returns a type, or if it is unknown the first known one that the scene names in its stead. */
  private String known(String typeName) {
    Object others = fallbackTypes.get(typeName, Object.class).orElse("");
    return others instanceof List<?> names && !registry.isConcrete(typeName)
        ? names.stream()
            .map(Object::toString)
            .filter(registry::isConcrete)
            .findFirst()
            .orElse(typeName)
        : typeName;
  }

  private Driver driver(List<Statement> statements) {
    boolean decided = false;
    boolean animated = false;
    boolean connected = false;
    for (Statement statement : statements) {
      PropertySpec spec = statement.spec();
      Samples samples = spec.samples();
      animated |= !decided && ((samples != null && samples.size() > 0) || spec.spline() != null);
      decided |= spec.value() != null;
      connected |= !spec.targets().isEmpty() && !UsdTypes.isRelationship(spec.type());
    }
    return new Driver(
        animated, connected ? ScenePathValues.targets(statements, report) : List.of());
  }

  /** The weakest spec declares a property that no schema does, and the strongest gives its type. */
  private static List<PropertySpec> deciding(List<Statement> all, boolean defined) {
    PropertySpec weakest = weakest(all).spec();
    List<PropertySpec> deciding = new ArrayList<>(1);
    boolean retyped =
        all.stream()
            .anyMatch(statement -> !statement.spec().type().name().equals(weakest.type().name()));
    for (int i = 0; i < all.size(); i++) {
      PropertySpec spec = all.get(i).spec();
      if (HintReader.hasHints(spec.metadata())
          || (!defined && (i == all.size() - 1 || (i == 0 && retyped)))) {
        deciding.add(spec);
      }
    }
    return deciding;
  }

  private static <T> T weakest(List<T> strongestFirst) {
    return strongestFirst.get(strongestFirst.size() - 1);
  }

  private static List<Position> positions(List<PropertySpec> specs) {
    return specs.stream().map(PropertySpec::position).toList();
  }

  private PrimShape make(
      Key shape,
      List<PrimSpec> hinted,
      Map<String, List<PropertySpec>> authored,
      SchemaRegistry.Definition definition) {
    List<Property> members = new ArrayList<>();
    Set<String> uniform = new HashSet<>();
    for (String name :
        order(
            Sets.union(authored.keySet(), definition.properties().keySet()), hinted, definition)) {
      List<PropertySpec> own = authored.getOrDefault(name, List.of());
      List<PropertySpec> defined = definition.properties().getOrDefault(name, List.of());
      Driver driver = shape.drivers.getOrDefault(name, Driver.NONE);
      members.add(
          properties.computeIfAbsent(
              new PropertyKey(name, positions(own), positions(defined), driver),
              key -> driven(property(name, own, defined), driver)));
      if (weakest(defined.isEmpty() ? own : defined).qualifiers().contains("uniform")) {
        uniform.add(name);
      }
    }
    List<Metadata> metadata =
        Stream.concat(hinted.stream(), definition.classes().stream())
            .map(PrimSpec::metadata)
            .toList();
    return new PrimShape(
        hints.schema(shape.typeName.isEmpty() ? "Prim" : shape.typeName, members, metadata),
        Set.copyOf(uniform),
        definition.unknown());
  }

  private static Property driven(Property property, Driver driver) {
    return driver.equals(Driver.NONE)
        ? property
        : property.animated(driver.animated).connections(driver.connections);
  }

  /** The strongest authored list wins whole. Without one, those of the schemas join. */
  private static Set<String> order(
      Set<String> names, List<PrimSpec> hinted, SchemaRegistry.Definition definition) {
    List<String> first =
        hinted.stream()
            .map(PrimSpec::propertyOrder)
            .filter(list -> !list.isEmpty())
            .findFirst()
            .orElseGet(
                () ->
                    definition.classes().stream()
                        .flatMap(spec -> spec.propertyOrder().stream())
                        .toList());
    Set<String> order = new LinkedHashSet<>();
    first.stream().filter(names::contains).forEach(order::add);
    order.addAll(ImmutableList.sortedCopyOf(Names::compare, names));
    return order;
  }

  private Property property(String name, List<PropertySpec> authored, List<PropertySpec> defined) {
    List<PropertySpec> all = ImmutableList.copyOf(Iterables.concat(authored, defined));
    Object fallback =
        defined.stream().map(PropertySpec::value).filter(Objects::nonNull).findFirst().orElse(null);
    boolean usable = !(fallback instanceof Block || fallback instanceof Verbatim);
    Type type = OpaqueValues.inPrim((defined.isEmpty() ? authored : defined).get(0).type());
    Property plain =
        Property.of(name, type)
            .defaultValue(fallback != null && usable ? OpaqueValues.wrap(type, fallback) : null)
            .position(weakest(all).position());
    return hints.property(plain, Lists.transform(all, PropertySpec::metadata));
  }
}
