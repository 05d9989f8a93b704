package dev.shownif.format.usd.schema;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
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
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.FilesRead;
import dev.shownif.text.io.Printable;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The typed and API schemas of some files and plugins. Not safe for several threads.
 *
 * <p>The files that were named are composed as one scene, so a class of a {@code schema.usda} finds
 * its bases in any of them. A plugin's file is read when one of its types is first needed.
 */
public final class SchemaRegistry {
  /**
   * What a type and a list of API schemas give a prim. Everything is strongest first.
   *
   * @param classes the specs of the schemas, for the hints and the order that they give the prim
   * @param properties the specs of each property, all of one type
   * @param unknown the schemas that would have added to this, had they been found
   */
  public record Definition(
      List<PrimSpec> classes, Map<String, List<PropertySpec>> properties, Set<String> unknown) {}

  /** A schema by itself. In a multiple-apply one, names hold {@link #INSTANCE}. */
  private record SchemaClass(
      boolean typed,
      boolean applicable,
      boolean multiple,
      List<PrimSpec> specs,
      List<Member> members,
      List<String> includes) {}

  /** A property. One that only overrides counts only where an included schema declares it. */
  private record Member(String name, PropertySpec spec, boolean onlyOverrides) {}

  private static final String INSTANCE = "__INSTANCE_NAME__";
  private static final Pattern VERSION = Pattern.compile("_[1-9]\\d*+$");
  private static final int MOST_APPLIED = 1000;

  /**
   * OpenUSD finds its own schemas on a search path. A base that is then missing gets the warning.
   */
  private static final Pattern STOCK_LAYER = Pattern.compile("usd\\w*/schema\\.usda");

  private static final Set<String> EMPTY_BASES = Set.of("/Typed", "/APISchemaBase", "/SchemaBase");

  private final FilesRead filesRead;
  private final Consumer<Diagnostic> report;
  private final Plugins plugins;
  private final @Nullable Scene named;

  /** The classes that the named files define themselves, and not in their sublayers. */
  private final Set<String> namedClasses = new HashSet<>();

  private final Map<Path, Optional<Scene>> generated = new HashMap<>();
  private final Map<String, Optional<SchemaClass>> classes = new HashMap<>();
  private final Map<List<Object>, Definition> definitions = new HashMap<>();

  /**
   * Reads the named files, and the plugins' lists of types.
   *
   * @throws InputException if a named place cannot be read
   */
  public SchemaRegistry(SchemaSources sources, FilesRead filesRead, Consumer<Diagnostic> report) {
    this.filesRead = filesRead;
    this.report = report;
    this.plugins = new Plugins(filesRead, report);
    List<Path> files = sources.gather(plugins);
    // A schema.usda names its bases' files by search paths into the plugins' resources.
    List<Path> searched =
        ImmutableList.copyOf(Iterables.concat(plugins.resourceFolders, sources.searchPath()));
    this.named = files.isEmpty() ? null : Scene.open(files, setup(true, searched), report);
    for (Opinion layer : named == null ? List.<Opinion>of() : named.stack()) {
      if (files.contains(layer.layer().file())) {
        namedClasses.addAll(layer.spec().children().keySet());
      }
      layer.spec().children().forEach(this::takeAutoApply);
    }
  }

  private Scene.Setup setup(boolean composed, List<Path> searched) {
    return new Scene.Setup(composed, searched, Map.of(), STOCK_LAYER.asMatchPredicate(), filesRead);
  }

  private void takeAutoApply(String name, PrimSpec spec) {
    for (Object target : listed(spec.metadata(), "apiSchemaAutoApplyTo")) {
      plugins.autoApplied.put(target.toString(), name);
    }
  }

  /** Returns the files that were read so far. */
  public FilesRead filesRead() {
    return filesRead;
  }

  /** Returns, by a variant set's name, the choices to try where nothing selects one. */
  public Map<String, List<String>> variantFallbacks() {
    return plugins.variantFallbacks;
  }

  /** Tells whether a file is one that schemas come from. */
  public boolean uses(Path file) {
    return (named != null && named.uses(file))
        || plugins.resourceFolders.stream()
            .anyMatch(folder -> FilePaths.isSameFile(folder.resolve(Plugins.SCHEMAS), file));
  }

  /** Tells whether a type or an API schema is known. This reads no plugin's schemas. */
  public boolean knows(String name) {
    return plugins.type(className(name)).isPresent() || find(className(name)).isPresent();
  }

  /** Tells whether a prim can be of a type. */
  public boolean isConcrete(String name) {
    return find(name).filter(SchemaClass::typed).isPresent();
  }

  private static List<?> listed(Metadata metadata, String key) {
    return metadata.dictionary("customData").get(key, Object.class).orElse("")
            instanceof List<?> list
        ? list
        : List.of();
  }

  /**
   * Returns what a prim of a type gets, with some API schemas.
   *
   * @throws InputException if that passes a limit
   */
  public Definition definition(String typeName, List<String> apiSchemas) {
    return definitions.computeIfAbsent(
        List.of(typeName, apiSchemas), key -> new Assembly().of(typeName, apiSchemas));
  }

  /** Puts one definition together. */
  private final class Assembly {
    final List<PrimSpec> specs = new ArrayList<>();
    final Map<String, List<Member>> members = new HashMap<>();
    final Set<String> applied = new HashSet<>();
    final Map<String, String> families = new HashMap<>();
    final Set<String> including = new HashSet<>();
    final Set<String> unknown = new LinkedHashSet<>();

    Definition of(String typeName, List<String> apiSchemas) {
      if (!typeName.isEmpty() && !knows(typeName)) {
        unknown.add(typeName);
      }
      find(typeName).filter(SchemaClass::typed).ifPresent(type -> add(type, ""));
      apiSchemas.forEach(this::apply);
      Map<String, List<PropertySpec>> properties = new HashMap<>();
      members.forEach(
          (name, all) ->
              all.stream()
                  .filter(member -> !member.onlyOverrides)
                  .findFirst()
                  .ifPresent(declared -> properties.put(name, ofType(all, declared.spec.type()))));
      return new Definition(List.copyOf(specs), properties, unknown);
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
      if (!knows(name)) {
        unknown.add(name);
      }
      boolean fits = schema != null && schema.applicable && schema.multiple == !instance.isEmpty();
      if (schema != null
          && fits
          && !including.contains(name)
          && !hasOtherVersion(api)
          && applied.add(api)) {
        if (applied.size() > MOST_APPLIED) {
          throw new InputException(
              schema.specs.get(0).position(),
              "a prim gets more than the limit of 1,000 API schemas");
        }
        families.put(familyOf(api), api);
        including.add(name);
        add(schema, instance);
        including.remove(name);
      }
    }

    /**
     * OpenUSD leaves out a whole schema if it, or one that it includes, is there in another
     * version.
     */
    boolean hasOtherVersion(String api) {
      Set<String> seen = new HashSet<>();
      Deque<String> open = new ArrayDeque<>(List.of(api));
      while (!open.isEmpty() && seen.size() <= MOST_APPLIED) {
        String next = open.pop();
        if (!families.getOrDefault(familyOf(next), next).equals(next)) {
          return true;
        }
        String instance = next.substring(Math.min(next.length(), className(next).length() + 1));
        if (seen.add(className(next))) {
          find(className(next))
              .ifPresent(
                  schema ->
                      schema.includes.forEach(each -> open.add(each.replace(INSTANCE, instance))));
        }
      }
      return false;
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

  /** Returns an applied schema's name without its version, as in {@code LightAPI_2}. */
  private static String familyOf(String api) {
    String name = className(api);
    return VERSION.matcher(name).replaceFirst("") + api.substring(name.length());
  }

  /** Returns the name of an API schema without that of its instance. */
  static String className(String api) {
    int colon = api.indexOf(':');
    return colon < 0 ? api : api.substring(0, colon);
  }

  private Optional<SchemaClass> find(String name) {
    return !Names.isIdentifier(name)
        ? Optional.empty()
        : classes.computeIfAbsent(
            name,
            key ->
                sceneOf(name)
                    .flatMap(scene -> scene.prim("/" + name).map(at -> read(name, at, scene))));
  }

  private Optional<Scene> sceneOf(String name) {
    Plugins.PluginType type = namedClasses.contains(name) ? null : plugins.type(name).orElse(null);
    return type == null
        ? Optional.ofNullable(named)
        : generated.computeIfAbsent(type.file(), this::openGenerated);
  }

  private Optional<Scene> openGenerated(Path file) {
    try {
      return Optional.of(Scene.open(List.of(file), setup(false, List.of()), report));
    } catch (InputException e) {
      Diagnostic cause = e.diagnostic();
      report.accept(
          Diagnostic.warning(cause.position(), "its schemas are left out: " + cause.message()));
      return Optional.empty();
    }
  }

  private SchemaClass read(String name, PrimIndex index, Scene scene) {
    List<Opinion> opinions = index.opinions();
    List<PrimSpec> specs = Lists.transform(opinions, Opinion::spec);
    for (String base : index.paths()) {
      if (!EMPTY_BASES.contains(base) && scene.prim(base).isEmpty()) {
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
    String kind = scene == named ? "" : plugins.type(name).orElseThrow().kind();
    boolean multiple =
        !prefix.isEmpty()
            || kind.equals("multipleApplyAPI")
            || Stream.concat(members.stream().map(Member::name), includes.stream())
                .anyMatch(text -> text.contains(INSTANCE));
    if (!multiple) {
      index.paths().stream()
          .flatMap(path -> plugins.lineage(ScenePaths.name(path)).stream())
          .flatMap(target -> plugins.autoApplied.get(target).stream())
          .sorted((a, b) -> Names.compare(b, a))
          .forEach(includes::add);
    }
    return new SchemaClass(
        kind.isEmpty() ? !specs.get(0).typeName().isEmpty() : kind.equals("concreteTyped"),
        kind.isEmpty() ? specs.get(0).typeName().isEmpty() : kind.endsWith("ApplyAPI"),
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
