package dev.shownif.format.katana;

import dev.shownif.format.katana.Hints.Entry;
import dev.shownif.model.Option;
import dev.shownif.model.Type;
import dev.shownif.text.io.HintValues;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the choices of a {@code popup} or a {@code mapper}. */
final class PopupOptions {
  /** What a bar too many gives. Only a popup of text can mean it. */
  private static final Entry STRAY_BAR = new Entry("", "");

  private PopupOptions() {}

  /**
   * Returns a parameter's choices.
   *
   * @throws IllegalArgumentException if one does not fit the type
   */
  static List<Option> of(Parameter parameter, boolean osl) {
    Type type = parameter.type();
    List<Entry> entries = written(parameter, osl);
    boolean counts =
        parameter.hints().hasWidget("popup")
            && type.kind() == Type.Kind.INTEGER
            && entries.stream().anyMatch(PopupOptions::isWord);
    return IntStream.range(0, entries.size())
        .mapToObj(
            i -> {
              Entry entry = entries.get(i);
              String value = counts && isBare(entry) ? String.valueOf(i) : entry.value();
              return new Option(entry.key(), ShaderTypes.parse(type, value));
            })
        .toList();
  }

  /**
   * Returns the choices as text. Under other widgets {@code options} is a category, and an editable
   * popup takes any value.
   */
  static List<Entry> written(Parameter parameter, boolean osl) {
    Hints hints = parameter.hints();
    Type type = parameter.type();
    boolean popup = hints.hasWidget("popup") && !hints.flag("editable").orElse(false);
    if (!(popup || hints.hasWidget("mapper")) || type.kind() == Type.Kind.ARRAY) {
      return List.of();
    }
    List<Entry> entries =
        switch (ShaderTypes.kind(type)) {
          case NUMBER, NUMBERS -> hints.numberDictionary("options");
          default ->
              !popup || hasLabels(parameter, osl)
                  ? hints.dictionary("options")
                  : hints.list("options");
        };
    return entries.stream()
        .filter(entry -> !entry.equals(STRAY_BAR) || (popup && type.kind() == Type.Kind.TEXT))
        .toList();
  }

  /** Returns a label that two different choices have, so that nobody can tell them apart. */
  static Optional<String> sharedLabel(List<Entry> entries) {
    Set<String> labels = new HashSet<>();
    for (Entry entry : new LinkedHashSet<>(entries)) {
      if (!labels.add(entry.key())) {
        return Optional.of(entry.key());
      }
    }
    return Optional.empty();
  }

  /**
   * Tells whether a popup's colons part labels from values. Text may have colons of its own, as in
   * {@code 16:9}, which shows in a default that has one, or in labels that would repeat. Katana
   * itself splits no popup, so in its XML every item must have a colon too.
   */
  private static boolean hasLabels(Parameter parameter, boolean osl) {
    if (parameter.type().element().isPresent() || parameter.defaultValue() instanceof Number) {
      return true;
    }
    List<String> items =
        parameter.hints().list("options").stream()
            .map(Entry::value)
            .filter(item -> !item.isEmpty())
            .toList();
    boolean wholeDefault =
        parameter.defaultValue() instanceof String text
            && text.contains(":")
            && items.contains(text);
    List<Entry> split = parameter.hints().dictionary("options");
    boolean splitDefault =
        split.stream()
            .anyMatch(entry -> !isBare(entry) && entry.value().equals(parameter.defaultValue()));
    boolean prefixes = !splitDefault && sharedLabel(split).isPresent();
    return !wholeDefault
        && !prefixes
        && (osl || items.stream().allMatch(item -> item.contains(":")));
  }

  private static boolean isBare(Entry entry) {
    return entry.key().equals(entry.value());
  }

  private static boolean isWord(Entry entry) {
    return isBare(entry) && !(HintValues.byLook(entry.value()) instanceof Number);
  }
}
