package dev.shownif.format.usd;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.compose.PrimIndex;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.compose.ScenePaths;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.Names;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.format.usd.layer.PropertySpec;
import dev.shownif.model.Type;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The typed and API schemas of some files. The files are composed as one scene, so a class of a
 * {@code schema.usda} finds its bases in any of them; a generated class has none to find.
 */
final class SchemaRegistry {
  /**
   * What a type and a list of API schemas give a prim. Everything is strongest first.
   *
   * @param classes the specs of the schemas, for the hints and the order that they give the prim
   * @param properties the specs of each property, all of one type
   */
  record Definition(List<PrimSpec> classes, Map<String, List<PropertySpec>> properties) {}

  /** A schema by itself. In a multiple-apply one, names hold {@link #INSTANCE}. */
  private record SchemaClass(
      boolean typed,
      boolean multiple,
      List<PrimSpec> specs,
      List<Member> members,
      List<String> includes) {}

  /** A property. One that only overrides counts only where an included schema declares it. */
  private record Member(String name, PropertySpec spec, boolean onlyOverrides) {}

  private static final String INSTANCE = "__INSTANCE_NAME__";
  private static final int MOST_APPLIED = 1000;

  /**
   * OpenUSD finds its own schemas on a search path. A base that is then missing gets the warning.
   */
  private static final Pattern STOCK_LAYER = Pattern.compile("usd\\w*/schema\\.usda");

  private static final Set<String> EMPTY_BASES = Set.of("/Typed", "/APISchemaBase", "/SchemaBase");

  private final @Nullable Scene scene;
  private final Consumer<Diagnostic> report;
  private final Map<String, Optional<SchemaClass>> classes = new HashMap<>();
  private final Map<List<Object>, Definition> definitions = new HashMap<>();

  /** By the name of a schema: the API schemas that ask to be applied to it. */
  private final Map<String, SortedSet<String>> autoApplied = new HashMap<>();

  SchemaRegistry(List<Path> files, Consumer<Diagnostic> report) {
    this.report = report;
    this.scene = files.isEmpty() ? null : Scene.open(files, STOCK_LAYER.asMatchPredicate(), report);
    for (Opinion layer : scene == null ? List.<Opinion>of() : scene.stack()) {
      layer
          .spec()
          .children()
          .forEach(
              (name, spec) -> {
                for (Object target : listed(spec.metadata(), "apiSchemaAutoApplyTo")) {
                  autoApplied.computeIfAbsent(target.toString(), key -> new TreeSet<>()).add(name);
                }
              });
    }
  }

  private static List<?> listed(Metadata metadata, String key) {
    return metadata.dictionary("customData").get(key, Object.class).orElse("")
            instanceof List<?> list
        ? list
        : List.of();
  }

  Definition definition(String typeName, List<String> apiSchemas) {
    return definitions.computeIfAbsent(
        List.of(typeName, apiSchemas), key -> new Assembly().of(typeName, apiSchemas));
  }

  /** Puts one definition together. */
  private final class Assembly {
    final List<PrimSpec> specs = new ArrayList<>();
    final Map<String, List<Member>> members = new HashMap<>();
    final Set<String> applied = new HashSet<>();
    final Set<String> including = new HashSet<>();

    Definition of(String typeName, List<String> apiSchemas) {
      find(typeName).filter(SchemaClass::typed).ifPresent(type -> add(type, ""));
      apiSchemas.forEach(this::apply);
      Map<String, List<PropertySpec>> properties = new HashMap<>();
      members.forEach(
          (name, all) ->
              all.stream()
                  .filter(member -> !member.onlyOverrides)
                  .findFirst()
                  .ifPresent(declared -> properties.put(name, ofType(all, declared.spec.type()))));
      return new Definition(List.copyOf(specs), properties);
    }

    List<PropertySpec> ofType(List<Member> all, Type type) {
      return all.stream()
          .map(Member::spec)
          .filter(spec -> spec.type().name().equals(type.name()))
          .toList();
    }

    void apply(String api) {
      String name = className(api);
      String instance = name.equals(api) ? "" : api.substring(name.length() + 1);
      SchemaClass schema = find(name).orElse(null);
      boolean fits = schema != null && !schema.typed && schema.multiple == !instance.isEmpty();
      if (schema != null && fits && !including.contains(name) && applied.add(api)) {
        if (applied.size() > MOST_APPLIED) {
          throw new InputException(
              schema.specs.get(0).position(),
              "a prim gets more than the limit of 1,000 API schemas");
        }
        including.add(name);
        add(schema, instance);
        including.remove(name);
      }
    }

    void add(SchemaClass schema, String instance) {
      specs.addAll(schema.specs);
      // What a schema overrides in one whose file was not given would otherwise vanish.
      boolean partial =
          schema.includes.stream().anyMatch(include -> find(className(include)).isEmpty());
      for (Member member : schema.members) {
        members
            .computeIfAbsent(member.name.replace(INSTANCE, instance), name -> new ArrayList<>())
            .add(partial ? new Member(member.name, member.spec, false) : member);
      }
      for (String include : schema.includes) {
        apply(include.replace(INSTANCE, instance));
      }
    }
  }

  private static String className(String api) {
    int colon = api.indexOf(':');
    return colon < 0 ? api : api.substring(0, colon);
  }

  private Optional<SchemaClass> find(String name) {
    Scene schemas = scene;
    return schemas == null || !Names.isIdentifier(name)
        ? Optional.empty()
        : classes.computeIfAbsent(
            name, key -> schemas.prim("/" + name).map(index -> read(name, index)));
  }

  private SchemaClass read(String name, PrimIndex index) {
    List<Opinion> opinions = index.opinions();
    List<PrimSpec> specs = Lists.transform(opinions, Opinion::spec);
    for (String base : index.paths()) {
      if (!EMPTY_BASES.contains(base) && requireNonNull(scene).prim(base).isEmpty()) {
        report.accept(
            Diagnostic.warning(
                specs.get(0).position(),
                Printable.quote(name)
                    + " lacks the properties of its base "
                    + Printable.quote(base)
                    + "; add the schema file that defines it"));
      }
    }
    String prefix =
        specs
            .get(0)
            .metadata()
            .dictionary("customData")
            .get("propertyNamespacePrefix", String.class)
            .orElse("");
    List<Member> members = new ArrayList<>();
    Set<String> includes = new LinkedHashSet<>();
    for (String include : Opinion.names(opinions, "apiSchemas")) {
      includes.add(
          prefix.isEmpty() || include.contains(INSTANCE)
              ? include
              : include.replaceFirst(":|$", ":" + INSTANCE + "$0"));
    }
    for (Opinion opinion : opinions) {
      opinion
          .spec()
          .properties()
          .values()
          .forEach(spec -> members.add(member(spec, opinion.spec(), prefix)));
    }
    index
        .paths()
        .forEach(
            path ->
                includes.addAll(autoApplied.getOrDefault(ScenePaths.name(path), new TreeSet<>())));
    boolean multiple =
        !prefix.isEmpty()
            || Stream.concat(members.stream().map(Member::name), includes.stream())
                .anyMatch(text -> text.contains(INSTANCE));
    return new SchemaClass(
        !specs.get(0).typeName().isEmpty(),
        multiple,
        List.copyOf(specs),
        members,
        List.copyOf(includes));
  }

  /** Names a property as the generator would. */
  private static Member member(PropertySpec spec, PrimSpec owner, String prefix) {
    String name = spec.name();
    boolean overrides =
        spec.metadata()
                .dictionary("customData")
                .get("apiSchemaOverride", Boolean.class)
                .orElse(false)
            || listed(owner.metadata(), "apiSchemaOverridePropertyNames").contains(name);
    if (!prefix.isEmpty() && !(name.startsWith(prefix + ":") && name.contains(INSTANCE))) {
      name = prefix + ":" + (name.contains(INSTANCE) ? name : INSTANCE + ":" + name);
    }
    return new Member(name, spec, overrides);
  }
}
