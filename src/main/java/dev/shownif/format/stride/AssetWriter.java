package dev.shownif.format.stride;

import static com.google.common.base.Preconditions.checkState;

import dev.shownif.format.stride.Entry.Lines;
import dev.shownif.format.stride.Original.Row;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes an asset row by row. A row is the root, a value or a {@link Deletion}; it keeps its old
 * text unless it has changed, and its comments even then.
 */
final class AssetWriter {
  private static final int INDENT = 4;

  private final StringBuilder out = new StringBuilder();
  private final Original original;
  private int depth;

  /** Whether a blank line would now become part of the last value. */
  private boolean belowKeptText;

  private AssetWriter(Original original) {
    this.original = original;
  }

  /**
   * Writes an asset as of one moment. It throws {@code InputException} if the format cannot hold
   * it.
   */
  static String write(ObjectNode asset, Original original, Path file) {
    AssetWriter writer = new AssetWriter(original);
    try {
      asset.workspace().transaction(() -> writer.row(asset, 0));
    } catch (IllegalStateException e) {
      throw new InputException(Position.of(file), "cannot save the file: " + e.getMessage(), e);
    }
    String text = writer.out.append(writer.withoutLeadingBlanks(original.epilogue)).toString();
    return original.endsWithBreak
        ? text
        : text.substring(0, text.length() - (text.endsWith("\r\n") ? 2 : 1));
  }

  /** Returns how a row would be written anew: its own line, or all its lines. */
  static String spelling(Object row, boolean whole) {
    if (!whole) {
      return head(row, false, "\n");
    }
    AssetWriter writer = new AssetWriter(Original.none());
    writer.row(row, 0);
    return writer.out.toString();
  }

  private static String head(Object row, boolean sealed, String newLine) {
    if (row instanceof ObjectNode root) {
      return (Heads.tag(root) + (Heads.isEmpty(root) ? " {}" : "")).strip();
    }
    return Heads.of(row, sealed, newLine);
  }

  private void row(Object row, int indent) {
    checkState(depth <= Limits.DEPTH + 1, "the asset is %s", Limits.TOO_DEEP);
    Row old = original.rows.get(row);
    ContainerNode block =
        row instanceof ValueNode value
            ? Heads.block(value)
            : row instanceof ObjectNode root ? root : null;
    int inner = innerIndent(row, old, block, indent);
    boolean kept =
        old != null
            && (old.lines().indent() == indent || row instanceof ObjectNode)
            && old.spelled().equals(spelling(row, old.isBracketed()));
    if (old != null && kept) {
      Lines lines = old.lines();
      begin(lines.lead(), lines.indent()).append(lines.head()).append(lines.tail());
      belowKeptText = Lines.keepsBlankLines(lines.head());
    } else {
      respell(row, old, indent, inner, block != null);
    }
    if (block != null && !(old != null && kept && old.isBracketed())) {
      depth++;
      for (Object below : rowsOf(block)) {
        row(below, inner);
      }
      depth--;
    }
  }

  private void respell(Object row, @Nullable Row old, int indent, int inner, boolean opens) {
    String head = head(row, old != null && old.isSealed(), original.newLine + " ".repeat(indent));
    begin(old == null ? "" : old.lines().lead(), indent).append(head);
    String tail = old == null ? "" : old.lines().tail();
    if (opens && head.equals("-") && inner > indent + 1) {
      out.append(" ".repeat(inner - indent - 1));
    } else if (tail.contains("#")) {
      out.append(tail);
    } else if (!head.isEmpty()) {
      String oldBreak = tail.replace(" ", "").replace("\t", "");
      out.append(oldBreak.isEmpty() ? original.newLine : oldBreak);
    }
  }

  /** Starts a row, on a line of its own unless a dash is waiting for it. */
  private StringBuilder begin(String lead, int indent) {
    boolean lineStart = out.isEmpty() || "\r\n".indexOf(out.charAt(out.length() - 1)) >= 0;
    String above = withoutLeadingBlanks(lead);
    return lineStart ? out.append(above).append(" ".repeat(indent)) : out;
  }

  private String withoutLeadingBlanks(String lead) {
    String kept = belowKeptText ? lead.replaceFirst("^(?:[ \\t]*+\\R)++", "") : lead;
    belowKeptText = false;
    return kept;
  }

  /** Returns the column of the rows below one: where the file had them, if they may stand there. */
  private static int innerIndent(
      Object row, @Nullable Row old, @Nullable ContainerNode block, int indent) {
    boolean root = row instanceof ObjectNode;
    if (old != null && old.innerIndent() >= 0) {
      boolean fits =
          old.lines().indent() == indent && (old.innerIndent() > indent || Heads.isSequence(block));
      if (root || fits) {
        return old.innerIndent();
      }
    }
    return root ? 0 : indent + INDENT;
  }

  private List<?> rowsOf(ContainerNode container) {
    if (container instanceof ObjectNode object) {
      return object.instance().isEmpty() ? object.declared() : JavaValues.savedMembers(object);
    }
    CollectionNode items = (CollectionNode) container;
    List<ItemNode> live = AssetParts.inFileOrder(items, original.rows::containsKey);
    Set<Object> deleted = new LinkedHashSet<>();
    items.deletedIds().stream()
        .sorted(Deletion.ORDER)
        .forEach(id -> deleted.add(new Deletion(items, id)));
    List<Object> before = original.orders.getOrDefault(items, List.of());
    List<Object> rows = new ArrayList<>(live);
    if (before.stream().filter(ItemNode.class::isInstance).toList().equals(live)) {
      rows = new ArrayList<>(before);
      rows.removeIf(row -> row instanceof Deletion && !deleted.remove(row));
    } else {
      before.stream().filter(deleted::remove).forEach(rows::add);
    }
    rows.addAll(deleted);
    return rows;
  }
}
