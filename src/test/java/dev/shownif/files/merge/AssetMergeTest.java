package dev.shownif.files.merge;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.text.io.Source;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetMergeTest {
  private static String merge(String ancestor, String ours, String theirs) {
    return new AssetMerge("f", ancestor, ours).onto(Source.of("f", theirs));
  }

  /** A semicolon ends a line, and {@code @1} is the item id 1. */
  private static String text(String brief) {
    return brief.replace(";", "\n").replace("@", "0".repeat(31)) + "\n";
  }

  @Test
  void changesOfDifferentMembersAreBothKeptThoughAllItemsLookAlike() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      // The ancestor, ours, theirs and both.
      List<StringBuilder> texts =
          Stream.generate(() -> new StringBuilder("L:\n")).limit(4).toList();
      for (int item = 0; item < 9; item++) {
        for (StringBuilder text : texts) {
          text.append(text("  @" + item + ": !Light;    Id: 1"));
        }
        for (String key : List.of("A", "B")) {
          String old = "    " + key + ": 0\n";
          String changed =
              List.of("", "    " + key + ": 1\n", old + "    More" + key + ": 0\n")
                  .get(random.nextInt(3));
          int who = random.nextInt(4);
          for (int side = 0; side < 4; side++) {
            texts.get(side).append((side & who) != 0 ? changed : old);
          }
        }
      }
      List<String> all = texts.stream().map(StringBuilder::toString).toList();
      assertThat(merge(all.get(0), all.get(1), all.get(2)).lines())
          .as("seed %s", seed)
          .containsExactlyInAnyOrderElementsOf(all.get(3).lines().toList());
      assertThat(withoutAdded(merge(all.get(0), all.get(1), all.get(2))))
          .as("seed %s", seed)
          .isEqualTo(withoutAdded(all.get(3)));
    }
  }

  /** Two members that were added at one place may come in either order. */
  private static String withoutAdded(String text) {
    return text.lines().filter(line -> !line.contains("More")).collect(joining("\n"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a copy of the old item is added | L:; @1:;  P: 1;  S: y | L:; @1:;  P: 1;  S: n | L:; @1:;  P: 2;  S: y; @2:;  P: 1;  S: y | L:; @1:;  P: 2;  S: n; @2:;  P: 1;  S: y
          items are swapped               | L:; @1: a; @2: b      | L:; @1: c; @2: b      | L:; @2: b; @1: a       | L:; @2: b; @1: c
          we moved, and they added        | L:; @1: a; @2: b      | L:; @2: b; @1: a      | L:; @1: a; @2: b; @3: c | L:; @2: b; @3: c; @1: a
          both changed a value            | A: 1;B: 1             | A: 2;B: 1             | # why;A: 3;B: 3        | # why;A: 2;B: 3
          both added a member             | A: 1                  | A: 1;N: 2             | N: 3;A: 1              | N: 2;A: 1
          we inherited, they override     | G: 1;H: 1             | G: 2;H*: 2            | G*: 3;H: 1             | G*: 3;H*: 2
          we inherited, they delete       | L:; @1:;  G: 1        | L:; @1:;  G: 2        | L:; @1: ~(Deleted)     | L:; @1: ~(Deleted)
          both override                   | G: 1                  | G*: 2                 | G*: 3                  | G*: 2
          both fill an empty list         | L: {}                 | L:; @1: a             | L:; @2: b              | L:; @1: a; @2: b
          each removes one of two         | L: !T; @1: a; @2: b   | L: !T; @1: a          | L: !T; @2: b           | L: !T {}
          parts are swapped               | P:;- Id: a;  N: 1;- Id: b;  N: 1 | P:;- Id: a;  N: 2;- Id: b;  N: 1 | P:;- Id: b;  N: 1;- Id: a;  N: 1;  M: 1 | P:;- Id: b;  N: 1;- Id: a;  N: 2;  M: 1
          a blank line ends the file      | A: 1;B: 1;;# end      | A: 1;B: 1;N: 1;;# end | A: 1;B: 3;;# end       | A: 1;B: 3;N: 1;;# end
          a comment closes a block        | S:; B: 1; # c;T: 1    | S:; B: 1; N: 1; # c;T: 1 | S:; B: 3; # c;T: 1  | S:; B: 3; N: 1; # c;T: 1
          they comment on our value       | B: 1                  | B: 2                  | B: 1 # why;# end       | B: 2 # why;# end
          they drop an inheriting part    | P:;- Id: a;  G: 1;  BasePartId: p;- Id: b | P:;- Id: a;  G: 2;  BasePartId: p;- Id: b | P:;- Id: b | P:;- Id: b
          we delete what they inherit     | L:; @1:;  G: 1        | L:; @1: ~(Deleted)    | L:; @1:;  G: 2         | L:; @1: ~(Deleted)
          both add a root part            | R:; - ref!! a         | R:; - ref!! a; - ref!! b | R:; - ref!! c; - ref!! a | R:; - ref!! c; - ref!! a; - ref!! b
          """)
  void entriesAreMatchedByNameAndById(
      String what, String ancestor, String ours, String theirs, String both) {
    assertThat(merge(text(ancestor), text(ours), text(theirs))).isEqualTo(text(both));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the part is another one | P:;- Id: a;  N: 1 | P:;- Id: a;  N: 2 | P:;- Id: b;  N: 1     | Id: a
          the asset is another    | Id: a;N: 1        | Id: a;N: 2        | Id: b;N: 1            | Id: a
          the type is another     | S: !A; N: 1       | S: !A; N: 2       | S: !B; N: 1           | S: !A
          we deleted, they edited | S:; N: 1          | S: null           | S:; N: 2              | S: null
          one key is added twice  | D: {}             | D:; @1~k: 1       | D:; @2~k: 2           | ~k: 2
          plain values            | T:; - 1; - 2      | T:; - 1; - 3      | T:; - 4; - 2          | T
          the indent is another   | S:; A: 1; B: 1    | S:; A: 2; B: 1    | S:;   A: 1;   B: 1    | S
          a list and a dictionary | E: {}             | E:; @1: a         | E:; @2~k: b           | E
          both moved              | A: 1;B: 1;C: 1    | B: 1;A: 1;C: 1    | A: 1;C: 1;B: 1        | its top
          """)
  void changesThatCannotBeJoinedAreRefusedWithTheirPlace(
      String what, String ancestor, String ours, String theirs, String place) {
    assertThatThrownBy(() -> merge(text(ancestor), text(ours), text(theirs)))
        .hasMessageContaining("have both changed it at")
        .hasMessageContaining(place + "'");
  }

  @Test
  void theResultHasTheFilesLineEnds() {
    assertThat(merge("a: 1\nb: 1\n", "a: 2\nb: 1\n", "a: 3\r\nb: 3")).isEqualTo("a: 2\r\nb: 3");
  }

  @Test
  void whatLooksLikeACommentInABlockOfTextIsPartOfTheValue() {
    String old = "A: 1\nT: |\n  a\n  # one\n";
    assertThat(merge(old, old.replace("one", "two"), old.replace("A: 1", "A: 2")))
        .isEqualTo("A: 2\nT: |\n  a\n  # two\n");
  }

  @Test
  void aReferenceToWhatTheFileHasRemovedIsRefused() {
    String id = new UUID(0, 1).toString();
    String old = "Target: null\nOther:\n    Id: " + id + "\n";
    assertThatThrownBy(() -> merge(old, old.replace("null", "ref!! " + id), "Target: null\n"))
        .hasMessageContaining("at 'Target: ref!! ");
  }
}
