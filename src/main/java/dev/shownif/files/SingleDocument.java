package dev.shownif.files;

import dev.shownif.model.ObjectNode;
import java.nio.file.Path;
import java.util.List;

/** A document that is one object. */
abstract class SingleDocument extends Document {
  final ObjectNode object;
  private final List<String> names;

  SingleDocument(List<Path> files, ObjectNode object) {
    super(files);
    this.object = object;
    this.names = List.of(object.name());
  }

  @Override
  final List<String> names() {
    return names;
  }

  @Override
  final ObjectNode object(String name) {
    return object;
  }
}
