package dev.shownif.files;

import dev.shownif.model.ObjectNode;
import java.nio.file.Path;
import java.util.List;

/** A document that is one object. */
abstract class SingleDocument extends Document {
  final ObjectNode object;

  SingleDocument(List<Path> files, ObjectNode object) {
    super(files, List.of(object.name()));
    this.object = object;
  }

  @Override
  final ObjectNode object(String name) {
    return object;
  }
}
