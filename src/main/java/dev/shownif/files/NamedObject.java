package dev.shownif.files;

import dev.shownif.format.usd.VariantSet;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import java.util.List;

/** An object of an open file. It is read from the file when its node is first asked for. */
public final class NamedObject {
  private final Document document;
  private final String name;
  volatile boolean shared;

  NamedObject(Document document, String name) {
    this.document = document;
    this.name = name;
  }

  /** Returns the document that this is part of. */
  public Document document() {
    return document;
  }

  /** Returns the name within the file: a prim's path, a file's stem, or {@code project}. */
  public String name() {
    return name;
  }

  /** Returns the name, after {@code file#} if another open file gives the same one. */
  public String uniqueName() {
    return shared ? qualifiedName() : name;
  }

  String qualifiedName() {
    return document.file() + "#" + name;
  }

  /** Returns the object. */
  public ObjectNode node() {
    return document.object(name);
  }

  /**
   * Sets a value from text, as {@link ValueNode#setText} does. In a Stride asset, the text may also
   * be a reference, and the path may end in a member that the file leaves out, which is then added.
   *
   * @throws IllegalArgumentException if there is no such place, or the text does not fit
   */
  public void setText(String path, String text) {
    document.write(name, path, text);
  }

  /** Returns the variant sets that this now has. Only a USD prim has any. */
  public List<VariantSet> variantSets() {
    return document.variantSets(name);
  }

  /**
   * Selects a variant, as {@link dev.shownif.format.usd.Stage#selectVariant} does.
   *
   * @throws IllegalArgumentException if there is no such set or variant
   */
  public void selectVariant(String set, String choice) {
    document.selectVariant(name, set, choice);
  }

  @Override
  public String toString() {
    return uniqueName();
  }
}
