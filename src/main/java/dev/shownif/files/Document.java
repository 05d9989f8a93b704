package dev.shownif.files;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import dev.shownif.expr.Several;
import dev.shownif.format.usd.VariantSet;
import dev.shownif.format.usd.asset.LayerAddress;
import dev.shownif.model.Bounds;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One open file, or the rule files of one .NET project. */
public abstract class Document {
  private final List<Path> files;

  /** A name gives the same object each time that it comes back. */
  private final Map<String, NamedObject> byName = new ConcurrentHashMap<>();

  private volatile Listing listing = new Listing(List.of(), List.of(), Set::of);

  /** The objects of the very list of names that was given last. */
  private record Listing(
      List<String> names, List<NamedObject> objects, Supplier<Set<String>> present) {}

  /** The documents that were opened with this one, whose files it must not replace. */
  List<Document> neighbours = List.of();

  Document(List<Path> files) {
    this.files = List.copyOf(files);
  }

  /** Returns the file as it was named; of several, the first. */
  public final Path file() {
    return files.get(0);
  }

  /** Returns the files or folders that this was opened from. */
  public final List<Path> files() {
    return files;
  }

  /** Returns the objects, in the order of the file. Selecting a variant may change them. */
  public final List<NamedObject> objects() {
    return listing().objects;
  }

  @SuppressWarnings("ReferenceEquality")
  private Listing listing() {
    List<String> names = names();
    Listing known = listing;
    if (known.names != names) {
      known =
          new Listing(
              names,
              names.stream()
                  .map(name -> byName.computeIfAbsent(name, key -> new NamedObject(this, key)))
                  .toList(),
              Suppliers.memoize(() -> Set.copyOf(names)));
      listing = known;
    }
    return known;
  }

  /** Returns the objects' names, as the same list for as long as they stay the same. */
  abstract List<String> names();

  final boolean has(String name) {
    return listing().present.get().contains(name);
  }

  /** Emits after each change of a variant selection. */
  Observable<?> selections() {
    return Observable.empty();
  }

  List<VariantSet> variantSets(String name) {
    return List.of();
  }

  void selectVariant(String name, String set, String choice) {
    throw new IllegalArgumentException(
        Printable.quote(name) + " is no USD prim, and so has no variants");
  }

  /**
   * Tells whether the format leaves out members that have their default, so that {@link
   * NamedObject#setText} may add one.
   */
  public boolean omitsDefaults() {
    return false;
  }

  /**
   * Returns where a plain "Save" goes. Only a Stride asset, a saved USD layer and a restored script
   * have such a place before they are saved.
   */
  public abstract Optional<Path> savePath();

  /** Tells whether this differs from what was last saved, or else from what was opened. */
  public final boolean hasUnsavedEdits() {
    return isUnsaved();
  }

  abstract boolean isUnsaved();

  /** Tells whether opening the files again would not give what this holds. */
  boolean hasEditsToLose() {
    return isUnsaved();
  }

  /** Returns what a reload needs of this. The caller holds the workspace's lock. */
  abstract Handover handover();

  /** Returns the place to propose for "Save As": {@link #savePath}, or else one beside the file. */
  public final Path suggestedSavePath() {
    Path file = FilePaths.whole(LayerAddress.of(file()).file());
    return savePath()
        .orElseGet(() -> file.resolveSibling(FilePaths.stem(file) + "-edits." + editsExtension()));
  }

  String editsExtension() {
    return "usda";
  }

  /**
   * Saves the edits: a USD scene as a layer over the original, a Stride asset whole, and a shader
   * or rule files as a script.
   *
   * @throws InputException if that fails, or the file has changed on disk since this read or wrote
   *     it. The file and the edits are then untouched.
   */
  public abstract void save(Path to);

  /**
   * Writes a shader as a {@code .usda} prim, or a Stride asset again as it now is. Missing folders
   * are made.
   *
   * @throws InputException if that fails, or this is of another format
   */
  public void convert(Path to) {
    throw new InputException(
        Position.of(file()), "only shaders and Stride assets can be converted");
  }

  /** Returns the name that the converted file gets in a folder, if this can be converted. */
  Optional<String> convertedName() {
    return Optional.empty();
  }

  /** Refuses to write over a file of another format, or over that of another open document. */
  final void checkTarget(Path to, Format written) {
    if (Format.of(to).orElse(written) != written) {
      throw new InputException(
          Position.of(to), "this name is for another format than the one that would be written");
    }
    if (!FilePaths.isSameFile(file(), to)
        && neighbours.stream().anyMatch(other -> FilePaths.isSameFile(other.file(), to))) {
      throw new InputException(
          Position.of(to), "this is another of the open files, so it is not replaced");
    }
  }

  abstract ObjectNode object(String name);

  /** Sets a value from text. A format whose files leave members out may add one. */
  void write(String name, String path, String text) {
    ValueNode node = object(name).at(path);
    boolean wasOverridden = node.isOverridden();
    node.setText(text);
    if (node instanceof MemberNode member) {
      warnIfNoOption(member);
    }
    if (!wasOverridden && node instanceof MemberNode member) {
      Property property = member.property();
      String effect =
          !property.connections().isEmpty()
              ? " is connected, and a renderer takes its value from there"
              : property.animated()
                  ? " is animated, and this value overrides that at every time"
                  : "";
      if (!effect.isEmpty()) {
        node.workspace()
            .report(
                Diagnostic.note(
                    property.position(),
                    Printable.quote(path) + " of " + member.parent() + effect));
      }
    }
  }

  /** Options guide an editor and restrict nothing, but a value outside them is likely a slip. */
  static void warnIfNoOption(MemberNode member) {
    List<Option> options = member.property().options();
    Object value = member.get();
    List<?> given =
        value instanceof Several several ? several.values() : Stream.ofNullable(value).toList();
    Type type = member.type();
    List<String> offered = options.stream().map(option -> type.format(option.value())).toList();
    for (Object each : options.isEmpty() || type.kind() == Type.Kind.ARRAY ? List.of() : given) {
      if (!offered.contains(type.format(each))) {
        String listed =
            options.stream()
                .map(
                    option ->
                        type.format(option.value())
                            + (option.label().equals(option.value().toString())
                                ? ""
                                : " (" + option.label() + ")"))
                .collect(joining(", "));
        member
            .workspace()
            .report(
                Diagnostic.warning(
                    Position.NONE,
                    Printable.shorten(type.format(each), 60)
                        + " is none of the options of "
                        + Printable.quote(member.path())
                        + ": "
                        + Printable.shorten(listed, 300)));
      }
    }
  }

  Optional<Bounds> timeRange() {
    return Optional.empty();
  }

  void setTime(double time) {}

  void clearTime() {}
}
