package dev.shownif.files;

import dev.shownif.format.usd.UsdOptions;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * What changes how files are read. Immutable; start from {@link #DEFAULT}. An option that a format
 * has no use for is ignored.
 */
public final class OpenOptions {
  /** No schemas, time, capabilities, extra bases or hints, and the rule files of C#. */
  public static final OpenOptions DEFAULT = new OpenOptions(new Fields());

  /** Changed only on a fresh copy, before the options that hold it are made. */
  static final class Fields {
    UsdOptions usd = UsdOptions.DEFAULT;
    List<String> capabilities = List.of();
    List<String> configurations = List.of();
    List<Path> schemas = List.of();
    String language = "CSharp";
    List<Path> bases = List.of();
    List<Path> includes = List.of();
    boolean noBase;
    List<Path> hints = List.of();
  }

  final Fields fields;

  private OpenOptions(Fields fields) {
    this.fields = fields;
  }

  private OpenOptions with(Consumer<Fields> change) {
    Fields copy = new Fields();
    copy.usd = fields.usd;
    copy.capabilities = fields.capabilities;
    copy.configurations = fields.configurations;
    copy.schemas = fields.schemas;
    copy.language = fields.language;
    copy.bases = fields.bases;
    copy.includes = fields.includes;
    copy.noBase = fields.noBase;
    copy.hints = fields.hints;
    change.accept(copy);
    return new OpenOptions(copy);
  }

  /** Finds USD's plugins, installation and search paths as {@link UsdOptions#environment} does. */
  public OpenOptions environment(Map<String, String> variables) {
    return with(f -> f.usd = f.usd.environment(variables));
  }

  /** Gives USD prims the schemas of these places, as {@link UsdOptions#schemas} does. */
  public OpenOptions schemas(List<Path> files) {
    return with(
        f -> {
          f.usd = f.usd.schemas(files);
          f.schemas = List.copyOf(files);
        });
  }

  /** Returns the places that were named for USD's schemas. */
  public List<Path> schemas() {
    return fields.schemas;
  }

  /** Returns the time at which USD samples are read, if one was chosen. */
  public OptionalDouble time() {
    return fields.usd.time();
  }

  /** Reads USD time samples at a time. */
  public OpenOptions time(double time) {
    return with(f -> f.usd = f.usd.time(time));
  }

  /** Reads each USD file alone: no other layers, arcs or schemas. */
  public OpenOptions singleLayer(boolean alone) {
    return with(f -> f.usd = f.usd.singleLayer(alone));
  }

  /** Returns the folders where OSL's {@code #include} looks after a file's own. */
  public List<Path> includes() {
    return fields.includes;
  }

  /** Has OSL's {@code #include} look in these folders, after a file's own. */
  public OpenOptions includes(List<Path> folders) {
    return with(f -> f.includes = List.copyOf(folders));
  }

  /** Returns the capabilities of a .NET project. */
  public List<String> capabilities() {
    return fields.capabilities;
  }

  /** Gives a .NET project these capabilities. */
  public OpenOptions capabilities(Collection<String> names) {
    return with(f -> f.capabilities = List.copyOf(names));
  }

  /** Returns the names that were given for a .NET project's configurations. */
  public List<String> configurations() {
    return fields.configurations;
  }

  /** Names a .NET project's configurations. With none, they are Debug and Release. */
  public OpenOptions configurations(List<String> names) {
    return with(f -> f.configurations = List.copyOf(names));
  }

  /** Returns whose rule files a folder gives. */
  public String language() {
    return fields.language;
  }

  /**
   * Says whose rule files a folder gives: {@code CSharp}, {@code VisualBasic} or {@code FSharp}.
   */
  public OpenOptions language(String name) {
    return with(f -> f.language = name);
  }

  /** Offers these files as the archetypes and prefabs of Stride assets. */
  public OpenOptions bases(List<Path> files) {
    return with(f -> f.bases = List.copyOf(files));
  }

  /** Reads each Stride asset alone, without reconciling it with its base. */
  public OpenOptions noBase(boolean alone) {
    return with(f -> f.noBase = alone);
  }

  /** Attaches the hints of a JSON file, by type and member. Reading it needs jackson-core. */
  public OpenOptions hints(Path file) {
    return hints(List.of(file));
  }

  /** Attaches the hints of several files. A later one wins. */
  public OpenOptions hints(List<Path> files) {
    return with(f -> f.hints = List.copyOf(files));
  }

  /** Returns the hint files. */
  public List<Path> hints() {
    return fields.hints;
  }
}
