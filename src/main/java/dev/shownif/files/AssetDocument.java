package dev.shownif.files;

import dev.shownif.files.authoring.ConditionLanguage;
import dev.shownif.format.stride.Asset;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.io.Folders;
import dev.shownif.text.io.LineMerge;
import dev.shownif.text.io.Source;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Stride asset. */
final class AssetDocument extends Document {
  private final ObjectNode object;
  private final List<String> names;
  private final Asset asset;
  private volatile Path savePath;

  AssetDocument(Path file, Asset asset) {
    super(List.of(file));
    this.object = asset.object();
    this.names = List.of(object.name());
    this.asset = asset;
    this.savePath = file;
  }

  @Override
  List<String> names() {
    return names;
  }

  @Override
  ObjectNode object(String name) {
    return object;
  }

  @Override
  void write(String name, String path, String text) {
    asset.setText(path, text);
    if (object.find(path).orElse(null) instanceof MemberNode member) {
      warnIfNoOption(member);
    }
  }

  @Override
  public boolean omitsDefaults() {
    return true;
  }

  @Override
  public Optional<Path> savePath() {
    return Optional.of(savePath);
  }

  @Override
  public void save(Path to) {
    checkTarget(to, Format.ASSET);
    asset.save(to);
    savePath = to;
  }

  @Override
  boolean isUnsaved() {
    return !asset.text().lines().toList().equals(known().lines().toList());
  }

  private String known() {
    return object.workspace().loader().knownTexts(object).of(savePath).orElse("");
  }

  /**
   * An asset's edits may be of any shape, and each changes only its own lines. So they are carried
   * over as text, as a version control system would.
   */
  @Override
  Handover handover() {
    Path file = savePath;
    String ancestor = known();
    boolean untouched =
        object.workspace().loader().isRecording()
            && !object.workspace().history().status().unsaved();
    String ours = untouched ? ancestor : asset.text();
    Map<String, Property> tried = new LinkedHashMap<>();
    for (ValueNode node : untouched ? List.<ValueNode>of() : object.descendants()) {
      if (node instanceof MemberNode member && ConditionLanguage.isTyped(member.property())) {
        tried.put(member.path(), member.property());
      }
    }
    return new Handover() {
      @Override
      public Path file() {
        return file;
      }

      @Override
      public void prepare(Workspace fresh) {
        fresh.loader().filesRead().note(file);
        if (!ours.equals(ancestor)) {
          fresh.loader().filesRead().standIn(file, LineMerge.of(ancestor, ours, Source.read(file)));
        }
      }

      @Override
      public void apply(Document fresh) {
        ObjectNode root = ((AssetDocument) fresh).object;
        tried.forEach(
            (path, old) -> {
              if (root.find(path).orElse(null) instanceof MemberNode member) {
                member.reauthor(now -> ConditionLanguage.withTyped(now, old));
              }
            });
      }
    };
  }

  @Override
  Optional<String> convertedName() {
    return Optional.of(String.valueOf(file().getFileName()));
  }

  @Override
  public void convert(Path to) {
    checkTarget(to, Format.ASSET);
    Folders.makeParents(to);
    asset.save(to);
  }
}
