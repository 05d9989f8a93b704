package dev.shownif.cli;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.files.Document;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.files.OpenOptions;
import dev.shownif.files.script.SavedEdits;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.simulation.Simulation;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that choose and change what is loaded, which most commands share. */
final class Inputs {
  @Parameters(arity = "0..*", paramLabel = "FILE", description = "A file, or a folder of files.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--object", paramLabel = "NAME", description = "Only this object.")
  @Nullable String object;

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Set a value first.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--schema",
      paramLabel = "PATH",
      description = "A USD schema file, plugInfo.json, plugin folder or installation.")
  List<Path> schemas = new ArrayList<>();

  @Option(
      names = "--variant",
      paramLabel = "PRIM{SET=CHOICE}",
      description = "Select a USD variant.")
  List<String> variants = new ArrayList<>();

  @Option(names = "--time", paramLabel = "T", description = "Read USD time samples at T.")
  @Nullable String time;

  @Option(names = "--single-layer", description = "Read a USD file alone, without composing.")
  boolean singleLayer;

  @Option(
      names = "--include",
      paramLabel = "FOLDER",
      description = "Where OSL's #include looks, after the file's own folder.")
  List<Path> includes = new ArrayList<>();

  @Option(names = "--capability", paramLabel = "NAME", description = "A .NET project capability.")
  List<String> capabilities = new ArrayList<>();

  @Option(
      names = "--configuration",
      paramLabel = "NAME",
      description = "A .NET project's configuration, in place of Debug and Release.")
  List<String> configurations = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "NAME",
      description = "Whose rule files a folder gives: CSharp (default), VisualBasic or FSharp.")
  String language = OpenOptions.DEFAULT.language();

  @Option(
      names = "--base",
      paramLabel = "FILE",
      description = "A Stride archetype or prefab that is not beside the asset.")
  List<Path> bases = new ArrayList<>();

  @Option(names = "--no-base", description = "Read a Stride asset alone, without reconciling.")
  boolean noBase;

  @Option(
      names = "--hints",
      paramLabel = "FILE",
      description = "JSON with hints, by type and member.")
  List<Path> hints = new ArrayList<>();

  OpenOptions options(Terminal terminal) {
    OpenOptions options =
        OpenOptions.DEFAULT
            .environment(terminal.environment())
            .schemas(schemas)
            .singleLayer(singleLayer)
            .includes(includes)
            .capabilities(capabilities)
            .configurations(configurations)
            .language(language)
            .bases(bases)
            .noBase(noBase)
            .hints(hints);
    return time == null ? options : options.time(parseTime(time));
  }

  private static double parseTime(String text) {
    try {
      if (Type.DOUBLE.parse(text) instanceof Double time && Double.isFinite(time)) {
        return time;
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--time: " + e.getMessage(), e);
    }
    throw new IllegalArgumentException("--time needs a finite number");
  }

  /** Opens the files, and tells of those that failed. */
  Documents open(Terminal terminal) {
    checkArgument(!files.isEmpty(), "name a FILE, or a folder of files");
    Documents documents =
        files.size() == 1 && SavedEdits.recognizes(files.get(0))
            ? Simulation.restore(files.get(0), options(terminal), terminal::progress)
            : Documents.open(files, options(terminal), terminal::progress);
    documents.failures().forEach(terminal::fail);
    return documents;
  }

  /**
   * Hands over the chosen objects, unless every file failed, and tells of warnings as they come.
   */
  void open(Terminal terminal, BiConsumer<Documents, List<NamedObject>> work) {
    Documents documents = open(terminal);
    Disposable warnings = documents.workspace().diagnosticStream().subscribe(terminal::tell);
    if (!documents.list().isEmpty()) {
      work.accept(documents, readable(prepare(documents), terminal));
    }
    warnings.dispose();
  }

  /** Leaves out each file that turns out damaged when its objects are read, and tells of it. */
  static List<NamedObject> readable(List<NamedObject> objects, Terminal terminal) {
    Set<Document> damaged = new HashSet<>();
    for (NamedObject object : objects) {
      try {
        if (!damaged.contains(object.document())) {
          object.node();
        }
      } catch (InputException e) {
        damaged.add(object.document());
        terminal.fail(e.diagnostic());
      }
    }
    return objects.stream().filter(object -> !damaged.contains(object.document())).toList();
  }

  /**
   * Selects the variants, chooses the objects, and sets each value in all of them that have the
   * property.
   */
  List<NamedObject> prepare(Documents documents) {
    for (String text : variants) {
      VariantChoice.parse(text).forEach(choice -> choice.selectIn(documents));
    }
    List<NamedObject> chosen = object == null ? documents.objects() : documents.objects(object);
    for (String text : assignments) {
      Assignment assignment = Assignment.parse(text);
      List<NamedObject> targets =
          chosen.stream().filter(each -> each.node().find(assignment.name()).isPresent()).toList();
      if (targets.isEmpty()) {
        throw unknown(chosen, assignment.name());
      }
      targets.forEach(target -> target.setText(assignment.name(), assignment.value()));
    }
    return chosen;
  }

  /** Returns the error for a name that none of some objects has. */
  static IllegalArgumentException unknown(List<NamedObject> objects, String name) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (NamedObject object : objects) {
      for (ValueNode value : object.node().descendants()) {
        labels.putIfAbsent(
            value.path(), value instanceof MemberNode member ? member.property().label() : "");
      }
    }

    String who =
        objects.size() == 1
            ? Printable.quote(objects.get(0).name()) + " has no"
            : "no object has a";
    return new IllegalArgumentException(
        who + " property " + Printable.quote(name) + Spelling.didYouMean(name, labels));
  }
}
