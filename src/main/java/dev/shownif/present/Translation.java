package dev.shownif.present;

import dev.shownif.model.Option;
import dev.shownif.model.Property;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes labels and help from a resource bundle, where it has them. */
record Translation(@Nullable ResourceBundle bundle) {
  static final Translation NONE = new Translation(null);

  /** Returns a property of a type with its texts. */
  Property of(String type, Property property) {
    if (bundle == null) {
      return property;
    }
    String name = property.name();
    Property labelled = find(type, name).map(property::label).orElse(property);
    return find(type, name + ".help")
        .map(labelled::help)
        .orElse(labelled)
        .options(
            property.options().stream()
                .map(
                    option ->
                        option.value() instanceof Enum<?> constant
                            ? new Option(of(constant, option.label()), constant)
                            : option)
                .toList());
  }

  String of(Enum<?> constant, String otherwise) {
    return find(constant.getDeclaringClass().getSimpleName(), constant.name()).orElse(otherwise);
  }

  private Optional<String> find(String type, String key) {
    ResourceBundle texts = bundle;
    return texts == null
        ? Optional.empty()
        : Stream.of(type + "." + key, key)
            .filter(texts::containsKey)
            .findFirst()
            .map(texts::getString);
  }
}
