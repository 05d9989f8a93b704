package dev.shownif.format.stride;

import com.google.common.collect.Lists;
import dev.shownif.model.AssetReference;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.Hierarchy;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.ValueNode;
import dev.shownif.model.load.Loader;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One asset file. Edit it through {@link #object}; saving changes only the lines that were edited.
 */
public final class Asset {
  private final ObjectNode object;
  private final Path file;
  private final Original original;
  private final ValueTypes types;
  private final Predicate<Path> isOpen;
  private final @Nullable Hierarchy hierarchy;

  Asset(ObjectNode object, Path file, Original original, ValueTypes types, Predicate<Path> isOpen) {
    this.isOpen = isOpen;
    this.object = object;
    this.file = file;
    this.original = original;
    this.types = types;
    this.hierarchy = AssetParts.of(object, types).orElse(null);
  }

  /** Returns the root object, which is named by the file's stem. */
  public ObjectNode object() {
    return object;
  }

  /** Returns the file, as it was named when this was first opened. */
  public Path file() {
    return file;
  }

  /** Returns the parts of a scene, a prefab, a UI page or a UI library. */
  public Optional<Hierarchy> hierarchy() {
    return Optional.ofNullable(hierarchy);
  }

  /**
   * Sets the value at a path from text, as one transaction. Beyond {@link ValueNode#setText}, it
   * resolves {@code ref!! id}, and it adds a last member that the file leaves out. Since only the
   * C# type could tell that from a slip, adding one is a warning in the workspace.
   *
   * @throws IllegalArgumentException if there is no such object or the text is no value
   */
  public void setText(String path, String text) {
    object
        .workspace()
        .transaction(
            () -> {
              ValueNode node = object.find(path).orElseGet(() -> add(path));
              Optional<UUID> reference = Scalars.reference(text.strip());
              if (reference.isPresent()) {
                node.refer(objectWith(reference.get()));
              } else {
                node.set(parse(node, text));
              }
            });
  }

  /** Reads text in the light of what a value holds now, which its type may not know. */
  private @Nullable Object parse(ValueNode node, String text) {
    try {
      return types.of("", node.get()).parse(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "cannot set " + Printable.quote(node.path()) + ": " + e.getMessage(), e);
    }
  }

  private ObjectNode objectWith(UUID id) {
    return Stream.concat(
            Stream.of(object),
            object.descendants().stream().flatMap(value -> value.target().stream()))
        .filter(ObjectNode.class::isInstance)
        .map(ObjectNode.class::cast)
        .filter(each -> each.id().equals(Optional.of(id)))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException(object + " holds no object with the Id " + id));
  }

  private ValueNode add(String path) {
    int dot = path.lastIndexOf('.');
    String name = path.substring(dot + 1);
    ObjectNode owner = dot < 0 ? object : ownerAt(object.at(path.substring(0, dot)));
    if (owner == null || !name.matches("~?[\\p{L}_][\\p{L}\\p{N}_]*")) {
      return object.at(path);
    }
    String advice =
        Spelling.didYouMean(name, Lists.transform(owner.schema().properties(), Property::name));
    object
        .workspace()
        .report(
            Diagnostic.warning(
                Position.of(file),
                owner + " had no member " + Printable.quote(name) + ", so it was added" + advice));
    boolean own = owner == object && GraphBuilder.HEADER.contains(name);
    Property property =
        Property.of(name, types.of("", null))
            .inheritance(own ? Inheritance.NONE : Inheritance.DEFAULT);
    return owner.add(
        types.property(
            Written.of(owner).tag(), owner.holder().map(ValueNode::name).orElse(""), property));
  }

  /** Returns the object in a value. An empty pair of braces turns out to be one. */
  private @Nullable ObjectNode ownerAt(ValueNode place) {
    if (place.get() instanceof CollectionNode items && items.hasItemIds() && Heads.isEmpty(items)) {
      boolean inherited = place.base().isPresent() && !place.isOverridden();
      place.set(object.workspace().loader().object(place.name(), Schema.of("")));
      if (inherited) {
        place.reset();
      }
    }
    return place.get() instanceof ObjectNode owner ? owner : null;
  }

  /**
   * Returns a new asset whose archetype is this one. Nothing is written until it is saved.
   *
   * @throws IllegalStateException if this has no {@code Id}
   */
  public Asset derive(Path newFile) {
    String archetype = referenceTo(object).toString();
    List<Asset> made = new ArrayList<>(1);
    object
        .workspace()
        .transaction(
            () -> {
              ObjectNode derived = object.workspace().bases().derive(object);
              if (derived.find(GraphBuilder.ARCHETYPE).isEmpty()) {
                long header =
                    derived.declared().stream()
                        .takeWhile(member -> GraphBuilder.HEADER.contains(member.name()))
                        .count();
                derived.add(
                    (int) header,
                    Property.of(GraphBuilder.ARCHETYPE, types.of("", archetype))
                        .inheritance(Inheritance.NONE));
              }
              derived.set(GraphBuilder.ARCHETYPE, archetype);
              made.add(named(derived, newFile));
            });
    return made.get(0);
  }

  /**
   * Returns a copy with fresh ids and the same bases and overrides. Nothing is written until it is
   * saved.
   */
  public Asset duplicate(Path newFile) {
    return named(object.workspace().bases().duplicate(object), newFile);
  }

  private Asset named(ObjectNode copy, Path newFile) {
    Loader loader = copy.workspace().loader();
    return new Asset(
        loader.load(() -> loader.name(copy, FilePaths.stem(newFile))),
        newFile,
        Original.none(),
        types,
        isOpen);
  }

  /**
   * Cuts this from its archetype and removes the {@code Archetype} line, as one step. Values stay.
   */
  public void clearArchetype() {
    object
        .workspace()
        .transaction(
            () -> {
              object.workspace().bases().clearArchetype(object);
              if (object.find(GraphBuilder.ARCHETYPE).isPresent()) {
                object.remove(GraphBuilder.ARCHETYPE);
              }
            });
  }

  /**
   * Returns the text that {@link #save} would write.
   *
   * @throws InputException if a value cannot be written, such as a reference into another asset
   */
  public String text() {
    return AssetWriter.write(object, original, file);
  }

  /**
   * Saves this, in the encoding and with the line ends that it was read in. A part that has no
   * place in the hierarchy is saved too, with a warning in the workspace.
   *
   * @throws InputException if that fails, or the target has changed since this read or wrote it, or
   *     is another open asset, such as a base; the old file and the edits are then untouched
   */
  public void save(Path target) {
    if (isOpen.test(target) && !FilePaths.isSameFile(target, file)) {
      throw new InputException(
          Position.of(target), "this is a base or another open asset, so it is not replaced");
    }
    object
        .workspace()
        .loader()
        .knownTexts(object)
        .save(target, AssetWriter.write(object, original, target), original.encoding);
    for (ObjectNode part : hierarchy().map(AssetParts::unplaced).orElse(List.of())) {
      String problem = part + " was saved, but has no parent and is not among the RootParts";
      object.workspace().report(Diagnostic.warning(Position.of(target), problem));
    }
  }

  static AssetReference referenceTo(ObjectNode base) {
    return new AssetReference(
        base.id()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        base + " has no Id, so nothing can name it as its base")),
        base.name());
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
