package dev.shownif.format.dotnet;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.shownif.text.InputException;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Folders;
import dev.shownif.text.io.XmlReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Finds and reads the rule files of a project, in load order. */
final class RuleFiles {
  /** By the suffix of its files, what each language is called in a project. */
  static final Map<String, String> LANGUAGES =
      ImmutableMap.of("CSharp", "C#", "VisualBasic", "VB", "FSharp", "F#");

  /** A file that could be read. */
  record RuleFile(Path path, List<RuleElement> rules) {
    boolean overrides() {
      return rules.stream().anyMatch(RuleElement::overrides);
    }
  }

  private final String language;
  private final Consumer<InputException> unreadable;
  private final Set<Path> seen = new HashSet<>();

  private RuleFiles(String language, Consumer<InputException> unreadable) {
    this.language = language;
    this.unreadable = unreadable;
  }

  static List<RuleFile> load(
      List<Path> paths, String language, Consumer<InputException> unreadable) {
    RuleFiles loader = new RuleFiles(language, unreadable);
    List<RuleFile> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? loader.folder(path) : loader.read(List.of(path)));
    }
    return basesFirst(files);
  }

  /**
   * An {@code .xaml} file without a readable root counts, so that it is reported and not passed
   * over.
   */
  static boolean isRuleFile(Path file) {
    String extension = FilePaths.extension(file);
    return extension.matches("xa?ml")
        && XmlReader.rootName(file)
            .map(RuleElement.ROOTS::contains)
            .orElse(extension.equals("xaml"));
  }

  static Optional<String> language(String name) {
    return LANGUAGES.keySet().stream()
        .filter(known -> Ascii.equalsIgnoreCase(known, name))
        .findFirst();
  }

  private static Optional<String> languageOf(Path file) {
    String stem = FilePaths.stem(file);
    return stem.contains(".")
        ? language(stem.substring(stem.lastIndexOf('.') + 1))
        : Optional.empty();
  }

  private List<RuleFile> folder(Path folder) {
    List<Path> found =
        Folders.filesBelow(folder, unreadable).stream().filter(this::belongs).toList();
    return ImmutableList.sortedCopyOf(
        Comparator.comparing((RuleFile file) -> languageOf(file.path).isPresent())
            .thenComparing(RuleFile::overrides),
        read(found));
  }

  private boolean belongs(Path file) {
    return languageOf(file).orElse(language).equals(language) && isRuleFile(file);
  }

  private List<RuleFile> read(List<Path> paths) {
    List<RuleFile> files = new ArrayList<>();
    for (Path path : paths) {
      try {
        if (seen.add(FilePaths.whole(path))) {
          files.add(new RuleFile(path, RuleElement.read(path)));
        }
      } catch (InputException e) {
        unreadable.accept(e);
      }
    }
    return files;
  }

  /** Moves {@code Page.CSharp.xaml} behind {@code Page.xaml}, before which a shell would put it. */
  private static List<RuleFile> basesFirst(List<RuleFile> files) {
    Map<String, Integer> bases = new HashMap<>();
    for (int i = 0; i < files.size(); i++) {
      if (languageOf(files.get(i).path).isEmpty()) {
        bases.putIfAbsent(baseName(files.get(i).path), i);
      }
    }
    IntUnaryOperator rank =
        i -> {
          Path path = files.get(i).path;
          int base = languageOf(path).isEmpty() ? -1 : bases.getOrDefault(baseName(path), -1);
          return base > i ? 2 * base + 1 : 2 * i;
        };
    return IntStream.range(0, files.size())
        .boxed()
        .sorted(Comparator.comparingInt(rank::applyAsInt))
        .map(files::get)
        .toList();
  }

  private static String baseName(Path file) {
    String stem = Ascii.toLowerCase(FilePaths.stem(file));
    return languageOf(file).isEmpty() ? stem : stem.substring(0, stem.lastIndexOf('.'));
  }
}
