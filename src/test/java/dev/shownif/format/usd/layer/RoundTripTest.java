package dev.shownif.format.usd.layer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.shownif.Corpus;
import dev.shownif.Json;
import dev.shownif.expr.Precision;
import dev.shownif.model.AssetPath;
import dev.shownif.model.Type;
import dev.shownif.text.io.Source;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Whatever is written reads back as it was. */
class RoundTripTest {
  private static PrimSpec reread(PrimSpec root) {
    return LayerParser.parse(Source.decode("test", LayerWriter.print(root).getBytes(UTF_8)));
  }

  private static PropertySpec reread(String prim, PropertySpec property) {
    PrimSpec spec = PrimSpec.of("def", Metadata.NONE, List.of(property), List.of());
    PrimSpec root =
        PrimSpec.of("", Metadata.NONE, List.of(), List.of()).withChildren(Map.of(prim, spec));
    return reread(root).children().get(prim).properties().get(property.name());
  }

  private static void check(String typeName, Object value) {
    Type type = UsdTypes.of(typeName);
    assertThat(reread("P", PropertySpec.of("", type, "x", value, Metadata.NONE)).value())
        .isEqualTo(value);
    assertThat(
            reread(
                    "P",
                    PropertySpec.of("", type.array(), "x", List.of(value, value), Metadata.NONE))
                .value())
        .isEqualTo(List.of(value, value));
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> awkward =
        Arbitraries.of(
            "\"", "'", "\\", "@", "@@@", "\n", "\r", "\0", "#", "//", ":", "x41", "7", "é", "😀",
            "\ufeff", "def", "rel", "None");
    return Arbitraries.oneOf(awkward, Arbitraries.strings().ofMaxLength(3))
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1")
  void anyString(@ForAll("texts") String text) {
    check("string", text);
    Dictionary dictionary = new Dictionary(Map.of(text, Dictionary.Entry.of(Type.STRING, text)));
    Metadata metadata =
        new Metadata(
            List.of(Metadata.Field.of("doc", text), Metadata.Field.of("customData", dictionary)));
    Metadata read = reread("P", PropertySpec.of("", Type.INT, "x", null, metadata)).metadata();
    assertThat(read.text("doc")).hasValue(text);
    assertThat(read.dictionary("customData").get(text, String.class)).hasValue(text);
  }

  @Property(seed = "2")
  void anyAssetPathOrElseARefusal(@ForAll("texts") String text) {
    try {
      check("asset", new AssetPath(text));
    } catch (IllegalArgumentException e) {
      assertThat(text).containsPattern("\\p{Cc}|\\\\@*\\z");
    }
  }

  @Property(seed = "3")
  void anyName(@ForAll("texts") String text) {
    String name = Names.toPropertyName(text);
    assertThat(
            reread(Names.toIdentifier(text), PropertySpec.of("", Type.INT, name, 1, Metadata.NONE))
                .value())
        .isEqualTo(1);
    assertThat(name.equals(text)).isEqualTo(Names.isPropertyName(text));
  }

  @Property(seed = "4")
  void anyNumber(@ForAll long seed) {
    long bits = new SplittableRandom(seed).nextLong();
    check("int64", seed);
    check("int", (int) bits);
    check("uint", bits >>> 32);
    check("uint64", new BigInteger(Long.toUnsignedString(bits)));
    check("double", Double.longBitsToDouble(bits));
    check("double", (bits % 1_000_000_000_000L) / 1e6);
    check("float", Float.intBitsToFloat((int) bits));
    check("half", (float) Precision.HALF.round((short) bits / 7.0));
  }

  @Test
  void theNumbersAtTheEdges() {
    List.of(-0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, Double.MAX_VALUE)
        .forEach(number -> check("double", number));
    List.of(7.038531e-26f, Float.MAX_VALUE, Float.MIN_VALUE)
        .forEach(number -> check("float", number));
  }

  @Test
  void everyLayerOfTheCorpusPrintsTheSameOnceReread() {
    for (Json row : Corpus.rows("usd/layers.expected.jsonl")) {
      PrimSpec root = Layer.parse(Source.read(Corpus.path("usd/layers/" + row.get("file").text())));
      assertThat(LayerWriter.print(reread(root)))
          .as(row.get("file").text())
          .isEqualTo(LayerWriter.print(root));
    }
  }

  @Test
  void namesAreInDictionaryOrder() {
    List<String> ordered =
        List.of("_x", "a", "a1", "a01", "a2", "a10", "a:b", "a_b", "aB", "Beta", "beta", "é");
    assertThat(ImmutableList.sortedCopyOf(Names::compare, Lists.reverse(ordered)))
        .isEqualTo(ordered);
  }
}
