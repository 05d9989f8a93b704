package dev.shownif.text.io;

import com.google.common.collect.Lists;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Joins two texts of indented keys that were each changed from one ancestor, line by line. */
public final class LineMerge {
  /** The lines that stand in place of the ancestor's from one index up to another. */
  private record Hunk(int from, int to, List<String> lines, boolean ours) {
    boolean isInsertion() {
      return from == to;
    }

    boolean isOneForOne() {
      return to - from == 1 && lines.size() == 1;
    }
  }

  private LineMerge() {}

  /**
   * Returns the text with the changes of both. Where both replaced one line, ours counts.
   *
   * @param theirs the file as it is now, whose line ends the result has
   * @throws InputException if the changes overlap in any other way
   */
  public static String of(String ancestor, String ours, Source theirs) {
    List<String> old = ancestor.lines().toList();
    List<Hunk> hunks = new ArrayList<>();
    new Differ(old, theirs.text().lines().toList(), false, hunks).run();
    new Differ(old, ours.lines().toList(), true, hunks).run();
    hunks.sort(Comparator.comparingInt(Hunk::from).thenComparingInt(Hunk::to));
    checkSurroundings(old, hunks, theirs);
    List<String> merged = new ArrayList<>();
    Hunk last = new Hunk(0, 0, List.of(), false);
    for (int i = 0; i < hunks.size(); i++) {
      Hunk hunk = hunks.get(i);
      boolean samePlace = i > 0 && hunk.from == last.from && hunk.to == last.to;
      if (samePlace
          && (hunk.lines.equals(last.lines)
              || (hunk.isOneForOne()
                  && last.isOneForOne()
                  && keyOf(hunk.lines.get(0)).equals(keyOf(last.lines.get(0)))))) {
        merged.subList(merged.size() - last.lines.size(), merged.size()).clear();
      } else if (i > 0 && hunk.ours != last.ours && collide(last, hunk)) {
        throw conflict(theirs, old, hunk.from);
      } else {
        merged.addAll(old.subList(last.to, hunk.from));
      }
      merged.addAll(hunk.lines);
      last = hunk;
    }
    merged.addAll(old.subList(last.to, old.size()));
    String lineEnd = theirs.original().contains("\r\n") ? "\r\n" : "\n";
    return String.join(lineEnd, merged) + (theirs.text().endsWith("\n") ? lineEnd : "");
  }

  private static InputException conflict(Source theirs, List<String> old, int line) {
    return new InputException(
        new Position(theirs.name(), 0, 0),
        "the file and your unsaved edits have both changed it at "
            + Printable.quote(old.isEmpty() ? "" : old.get(Math.min(line, old.size() - 1)).strip())
            + "; undo that edit, or save under another name");
  }

  /**
   * Refuses an edit inside a block that is another one now: the line that opens it, or its {@code
   * Id}, has changed. The lines within may look the same by chance.
   */
  private static void checkSurroundings(List<String> old, List<Hunk> hunks, Source theirs) {
    Set<Hunk> all = Set.copyOf(hunks);
    BitSet replaced = new BitSet();
    for (Hunk hunk : hunks) {
      boolean onlyMark =
          hunk.isOneForOne()
              && hunk.lines.get(0).replace("*", "").equals(old.get(hunk.from).replace("*", ""));
      if (!hunk.ours
          && !onlyMark
          && !all.contains(new Hunk(hunk.from, hunk.to, hunk.lines, true))) {
        replaced.set(hunk.from, hunk.to);
      }
    }
    for (Hunk hunk : replaced.isEmpty() ? List.<Hunk>of() : hunks) {
      int indent =
          hunk.ours ? indentOf(hunk.lines.isEmpty() ? old.get(hunk.from) : hunk.lines.get(0)) : -1;
      for (int line = hunk.from - 1; line >= 0 && indent >= 0; line--) {
        int own = old.get(line).isBlank() ? Integer.MAX_VALUE : indentOf(old.get(line));
        boolean names = own < indent || (own == indent && old.get(line).strip().startsWith("Id:"));
        if (names && replaced.get(line)) {
          throw conflict(theirs, old, line);
        }
        indent = Math.min(indent, own);
      }
    }
  }

  private static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }

  /** A line that is added next to a block that is taken out might belong to that block. */
  private static boolean collide(Hunk first, Hunk second) {
    boolean harmless =
        first.isOneForOne() || second.isOneForOne() || first.isInsertion() == second.isInsertion();
    return second.from < first.to || (second.from == first.to && !harmless);
  }

  /**
   * Finds hunks by anchoring on the lines that each side has just once, as a patience diff does.
   */
  private record Differ(List<String> old, List<String> now, boolean ours, List<Hunk> hunks) {
    private record Gap(int from, int to, int start, int end) {}

    void run() {
      Deque<Gap> open = new ArrayDeque<>(List.of(new Gap(0, old.size(), 0, now.size())));
      while (!open.isEmpty()) {
        Gap gap = trimmed(open.pop());
        List<int[]> byLine = anchors(gap, line -> line);
        List<int[]> anchors = byLine.isEmpty() ? anchors(gap, LineMerge::keyOf) : byLine;
        if (anchors.isEmpty()) {
          add(gap);
          continue;
        }
        int from = gap.from;
        int start = gap.start;
        for (int[] anchor : anchors) {
          open.push(new Gap(from, anchor[0], start, anchor[1]));
          add(new Gap(anchor[0], anchor[0] + 1, anchor[1], anchor[1] + 1));
          from = anchor[0] + 1;
          start = anchor[1] + 1;
        }
        open.push(new Gap(from, gap.to, start, gap.end));
      }
    }

    private Gap trimmed(Gap gap) {
      int most = Math.min(gap.to - gap.from, gap.end - gap.start);
      int head = 0;
      while (head < most && old.get(gap.from + head).equals(now.get(gap.start + head))) {
        head++;
      }
      int tail = 0;
      while (head + tail < most && old.get(gap.to - 1 - tail).equals(now.get(gap.end - 1 - tail))) {
        tail++;
      }
      return new Gap(gap.from + head, gap.to - tail, gap.start + head, gap.end - tail);
    }

    /** Returns the longest run of lines whose unique parts both have in one order, by index. */
    private List<int[]> anchors(Gap gap, UnaryOperator<String> part) {
      Map<String, Integer> inNow = unique(now, gap.start, gap.end, part);
      List<int[]> pairs = new ArrayList<>();
      TreeMap<Integer, Integer> piles = new TreeMap<>();
      unique(old, gap.from, gap.to, part)
          .forEach(
              (line, index) -> {
                Integer there = inNow.get(line);
                if (there != null) {
                  Map.Entry<Integer, Integer> before = piles.lowerEntry(there);
                  Optional.ofNullable(piles.higherKey(there)).ifPresent(piles::remove);
                  piles.put(there, pairs.size());
                  pairs.add(new int[] {index, there, before == null ? -1 : before.getValue()});
                }
              });
      List<int[]> run = new ArrayList<>();
      for (int at = piles.isEmpty() ? -1 : piles.lastEntry().getValue();
          at >= 0;
          at = pairs.get(at)[2]) {
        run.add(pairs.get(at));
      }
      return Lists.reverse(run);
    }

    private static Map<String, Integer> unique(
        List<String> lines, int from, int to, UnaryOperator<String> part) {
      Map<String, Integer> indexes = new LinkedHashMap<>();
      for (int i = from; i < to; i++) {
        indexes.merge(part.apply(lines.get(i)), i, (first, again) -> -1);
      }
      indexes.values().removeIf(index -> index < 0);
      return indexes;
    }

    private void add(Gap gap) {
      List<String> lines = now.subList(gap.start, gap.end);
      if (!lines.equals(old.subList(gap.from, gap.to))) {
        hunks.add(new Hunk(gap.from, gap.to, lines, ours));
      }
    }
  }

  /** Returns what stands before a colon, without an override's mark. */
  private static String keyOf(String line) {
    return line.substring(0, line.indexOf(':') + 1).replace("*", "");
  }
}
