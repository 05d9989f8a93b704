package dev.shownif.format.katana;

import dev.shownif.format.katana.Hints.Entry;
import dev.shownif.model.Option;
import dev.shownif.model.Type;
import dev.shownif.text.io.HintValues;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the choices of a {@code popup} or a {@code mapper}. */
final class PopupOptions {
  /** What a bar too many gives. Only a popup of text can mean it. */
  private static final Entry STRAY_BAR = new Entry("", "");

  private PopupOptions() {}

  /**
   * Returns a parameter's choices. Under other widgets {@code options} is a category, and an
   * editable popup takes any value.
   *
   * @throws IllegalArgumentException if one does not fit the type
   */
  static List<Option> of(Parameter parameter, boolean osl) {
    Hints hints = parameter.hints();
    Type type = parameter.type();
    boolean popup = hints.hasWidget("popup") && !hints.flag("editable").orElse(false);
    if (!(popup || hints.hasWidget("mapper")) || type.kind() == Type.Kind.ARRAY) {
      return List.of();
    }
    boolean split = !popup || hasLabels(parameter, osl);
    List<Entry> entries =
        (split ? hints.dictionary("options") : hints.list("options"))
            .stream()
                .filter(
                    entry -> !entry.equals(STRAY_BAR) || (popup && type.kind() == Type.Kind.TEXT))
                .toList();
    boolean counts =
        popup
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
   * Tells whether a popup's colons part labels from values. Text may have colons of its own, as in
   * {@code 16:9}, which shows in a default that has one. Katana itself splits no popup, so in its
   * XML every item must have a colon too.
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
    return !wholeDefault && (osl || items.stream().allMatch(item -> item.contains(":")));
  }

  private static boolean isBare(Entry entry) {
    return entry.key().equals(entry.value());
  }

  private static boolean isWord(Entry entry) {
    return isBare(entry) && !(HintValues.byLook(entry.value()) instanceof Number);
  }
}
