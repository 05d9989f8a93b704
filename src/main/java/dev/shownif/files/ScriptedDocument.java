package dev.shownif.files;

import dev.shownif.files.script.SavedEdits;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.KnownTexts;
import dev.shownif.text.io.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One object whose format has no file for values, so that its edits are saved as a script. */
class ScriptedDocument extends OverlayDocument {
  /** The type of a value that is still the text of a script's line. */
  private static final Type SPELLED = Type.ANY.named("spelled").formattedBy(String::valueOf);

  final ObjectNode object;
  private final List<String> names;
  private final OpenOptions options;
  private final KnownTexts knownTexts;

  ScriptedDocument(List<Path> files, ObjectNode object, OpenOptions options) {
    super(files, object.workspace());
    this.object = object;
    this.names = List.of(object.name());
    this.options = options;
    this.knownTexts = workspace.loader().knownTexts(object);
  }

  @Override
  final List<String> names() {
    return names;
  }

  @Override
  final ObjectNode object(String name) {
    return object;
  }

  @Override
  final Map<String, ObjectNode> opened() {
    return Map.of(object.name(), object);
  }

  @Override
  final KnownTexts knownTexts() {
    return knownTexts;
  }

  @Override
  final Optional<Path> origin() {
    return SavedEdits.origin(object).map(SavedEdits.Origin::script);
  }

  @Override
  final OverlayEdits editsAtOrigin() {
    OverlayEdits.OfObject edits = OverlayEdits.OfObject.empty();
    SavedEdits.origin(object)
        .ifPresent(
            origin ->
                origin
                    .values()
                    .forEach(
                        (member, value) ->
                            edits
                                .values()
                                .put(
                                    member.name(),
                                    new OverlayEdits.Value(value.orElse(null), member.type()))));
    return new OverlayEdits(edits.isEmpty() ? Map.of() : Map.of(object.name(), edits), Map.of());
  }

  @Override
  final Path fileToOpenFor(Path edits) {
    return file();
  }

  @Override
  final void takeIn(Path script) {
    workspace.loader().filesRead().note(script);
    Source source = Source.read(script);
    OverlayEdits.OfObject lines = OverlayEdits.OfObject.empty();
    SavedEdits.values(source)
        .forEach(
            (path, text) ->
                lines
                    .values()
                    .put(
                        object.find(path).map(ValueNode::name).orElse(path),
                        new OverlayEdits.Value(text, SPELLED)));
    replay(planFor(new OverlayEdits(Map.of(object.name(), lines), Map.of())));
    knownTexts().note(script, source.original());
    countAsSaved(new Saved(script, allEdits()));
  }

  /** A script has only comments for conditions and for added properties. */
  @Override
  final OverlayEdits notReadBack(OverlayEdits edits) {
    return edits.hintsAlone();
  }

  @Override
  final boolean savesWhatNoLongerFits() {
    return true;
  }

  @Override
  final String editsExtension() {
    return "script";
  }

  @Override
  final void write(Path to) {
    if (Format.of(to).isPresent()) {
      throw new InputException(
          Position.of(to),
          "these edits are saved as a script, but this name is for another format; "
              + adviceOnSaving());
    }
    new SavedEdits(files(), options)
        .write(object, to, savePath().flatMap(knownTexts()::of).orElse(""));
  }

  String adviceOnSaving() {
    return "end it in .script";
  }
}
