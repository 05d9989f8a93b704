package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.shownif.model.annotation.Inherit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a class guards a list, its nodes show what it holds, and undo and redo restore that. */
class AccessorStylesTest {
  static class Bead {
    @Inherit(Inheritance.IDENTITY)
    UUID id = UUID.randomUUID();

    int size;
  }

  abstract static class Necklace {
    private List<Bead> beads = new ArrayList<>(List.of(new Bead(), new Bead()));

    List<Bead> getBeads() {
      return beads;
    }

    void setBeads(List<Bead> given) {
      beads = given;
    }

    int getLength() {
      return beads.stream().mapToInt(bead -> bead.size).sum();
    }

    Bead getFirst() {
      return beads.isEmpty() ? null : beads.get(0);
    }

    final List<Bead> own() {
      return beads;
    }
  }

  static class Open extends Necklace {}

  static class CopiesIn extends Necklace {
    @Override
    void setBeads(List<Bead> given) {
      super.setBeads(new ArrayList<>(given));
    }
  }

  static class CopiesBothWays extends CopiesIn {
    @Override
    List<Bead> getBeads() {
      return List.copyOf(own());
    }
  }

  static class Frozen extends Necklace {
    @Override
    void setBeads(List<Bead> given) {
      super.setBeads(List.copyOf(given));
    }
  }

  static class Viewed extends CopiesIn {
    @Override
    List<Bead> getBeads() {
      return Collections.unmodifiableList(own());
    }
  }

  static class Refilled extends Viewed {
    @Override
    void setBeads(List<Bead> given) {
      List<Bead> taken = List.copyOf(given);
      own().clear();
      own().addAll(taken);
    }
  }

  static class Sorted extends CopiesBothWays {
    @Override
    void setBeads(List<Bead> given) {
      super.setBeads(ImmutableList.sortedCopyOf(Comparator.comparing(bead -> bead.id), given));
    }

    Sorted() {
      setBeads(own());
    }
  }

  private final Workspace workspace = new Workspace();

  static Stream<Named<Supplier<Necklace>>> styles() {
    return Stream.<Supplier<Necklace>>of(
            Open::new,
            CopiesIn::new,
            CopiesBothWays::new,
            Frozen::new,
            Viewed::new,
            Refilled::new,
            Sorted::new)
        .map(style -> Named.of(style.get().getClass().getSimpleName(), style));
  }

  private static List<String> state(Necklace necklace) {
    return necklace.own().stream().map(bead -> bead.id + "=" + bead.size).toList();
  }

  private static void assertInStep(ObjectNode node, Necklace necklace) {
    List<ItemNode> items = node.at("beads").collection().children();
    assertThat(items)
        .noneMatch(ValueNode::isReference)
        .map(item -> item.at("id").get() + "=" + item.at("size").get())
        .isEqualTo(state(necklace));
    assertThat(node.get("length")).isEqualTo(necklace.getLength());
  }

  private static Bead bead(Random random) {
    Bead bead = new Bead();
    bead.id = new UUID(random.nextLong(), 0);
    return bead;
  }

  private static void edit(ObjectNode node, Necklace necklace, Random random) {
    CollectionNode beads = node.at("beads").collection();
    int choice = random.nextInt(beads.size() == 0 ? 2 : 5);
    switch (choice) {
      case 0 -> beads.add(random.nextInt(beads.size() + 1), bead(random));
      case 1 ->
          node.set(
              "beads", Lists.newArrayList(Iterables.concat(necklace.own(), List.of(bead(random)))));
      case 2 -> beads.item(random.nextInt(beads.size())).remove();
      case 3 -> beads.item(0).moveTo(random.nextInt(beads.size()));
      default -> beads.item(random.nextInt(beads.size())).at("size").set(random.nextInt(9));
    }
  }

  @ParameterizedTest
  @MethodSource("styles")
  void randomEditsAreUndoneAndRedoneExactly(Supplier<Necklace> style) {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Necklace necklace = style.get();
      Workspace own = new Workspace();
      ObjectNode node = own.wrap(necklace);
      own.history().enable();
      List<String> first = state(necklace);
      for (int i = 0; i < 8; i++) {
        List<String> before = state(necklace);
        if (random.nextInt(4) == 0) {
          assertThatThrownBy(
                  () ->
                      own.transaction(
                          () -> {
                            edit(node, necklace, random);
                            node.set("length", 1);
                          }))
              .hasMessageContaining("no setter");
          assertThat(state(necklace)).isEqualTo(before);
        } else {
          edit(node, necklace, random);
        }
        assertInStep(node, necklace);
      }
      List<String> last = state(necklace);
      while (own.history().undo()) {
        assertInStep(node, necklace);
      }
      assertThat(state(necklace)).isEqualTo(first);
      while (own.history().redo()) {
        assertInStep(node, necklace);
      }
      assertThat(state(necklace)).isEqualTo(last);
      assertThat(own.diagnostics()).isEmpty();
    }
  }

  @Test
  void objectsMoveIntoTheListThatTheProgramPutInPlaceOfTheirs() {
    Necklace necklace = new Open();
    ObjectNode node = workspace.wrap(necklace);
    necklace.setBeads(new ArrayList<>(necklace.own()));
    node.refresh();
    workspace.bases().duplicate(node).set("beads[0].size", 9);

    assertInStep(node, necklace);
    assertThat(necklace.own()).extracting(bead -> bead.size).containsExactly(0, 0);
  }

  static class Span {
    private int from;
    private int to = 10;
    Bead clasp = new Bead();
    private Bead spare = clasp;

    int getFrom() {
      return from;
    }

    void setFrom(int value) {
      checkArgument(value <= to, "from > to");
      from = value;
    }

    int getTo() {
      return to;
    }

    void setTo(int value) {
      to = value;
      clasp.size = value;
    }

    Bead getSpare() {
      return spare;
    }

    void setSpare(Bead bead) {
      spare = requireNonNull(bead);
    }
  }

  @Test
  void aSettersEffectOnAnObjectBesideItIsNoticed() {
    ObjectNode span = workspace.wrap(new Span());
    span.set("to", 50);
    assertThat(span.get("clasp.size")).isEqualTo(50);
  }

  @Test
  void aClassWhoseSettersCheckTheirValuesCanBeCopied() {
    ObjectNode span = workspace.wrap(new Span());
    span.set("to", 50);
    span.set("from", 20);
    ObjectNode copy = workspace.bases().duplicate(span);
    assertThat(copy.get("from")).isEqualTo(20);
    assertThat(copy.get("spare")).isSameAs(copy.get("clasp")).isNotSameAs(span.get("clasp"));
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Polygon(int[] corners, int sides) {}

  static class Tile {
    Polygon shape = new Polygon(new int[] {1}, 3);
  }

  @Test
  void anArrayInARecordIsUndoneAndRedone() {
    Tile tile = new Tile();
    ObjectNode node = workspace.wrap(tile);
    workspace.history().enable();
    node.set("shape.sides", 4);
    node.at("shape.corners").add(2);
    node.set("shape.corners", new int[] {7});

    Stream.of(1, 2, 3).forEach(step -> workspace.history().undo());
    assertThat(tile.shape.corners()).containsExactly(1);
    Stream.of(1, 2).forEach(step -> workspace.history().redo());
    assertThat(tile.shape.corners()).containsExactly(1, 2);
  }
}
