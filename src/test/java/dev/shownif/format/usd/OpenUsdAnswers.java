package dev.shownif.format.usd;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.shownif.Json;
import dev.shownif.model.AssetPath;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.io.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;

/** Compares a prim with the row that OpenUSD gave for it. */
final class OpenUsdAnswers {
  private OpenUsdAnswers() {}

  static void check(ObjectNode prim, Json expected) {
    List<Json> properties = expected.get("properties").items();
    assertThat(Scenes.names(prim))
        .as(prim.name())
        .containsExactlyInAnyOrderElementsOf(
            Lists.transform(properties, property -> property.get("name").text()));
    for (Json property : properties) {
      MemberNode member = prim.member(property.get("name").text());
      String what = member + " of " + prim;
      checkValue(what, member.get(), property.get("value").value());
      assertThat(member.property().shownIf().text())
          .as(what)
          .isEqualTo(requireNonNullElse(property.get("shownIf").text(), ""));
      if (property.has("type")) {
        assertThat(member.type().name()).as(what).isEqualTo(property.get("type").text());
        assertThat(member.property().group())
            .as(what)
            .isEqualTo(requireNonNullElse(property.get("displayGroup").text(), ""));
      }
    }
  }

  static void checkValue(String what, Object actual, Object expected) {
    if (expected instanceof Map<?, ?> digest) {
      double[] numbers = flat(actual).mapToDouble(each -> ((Number) each).doubleValue()).toArray();
      double size = Arrays.stream(numbers).map(Math::abs).sum();
      double sum =
          IntStream.range(0, numbers.length).mapToDouble(i -> (1 + i % 7) * numbers[i]).sum();
      assertThat(numbers).as(what).hasSize(((Number) digest.get("count")).intValue());
      assertThat(size).as(what).isCloseTo(real(digest.get("size")), Offset.offset(size * 1e-9));
      assertThat(sum).as(what).isCloseTo(real(digest.get("sum")), Offset.offset(size * 1e-9));
    } else {
      assertThat(comparable(actual)).as(what).isEqualTo(comparable(expected));
    }
  }

  private static double real(Object number) {
    return ((Number) number).doubleValue();
  }

  private static Stream<?> flat(Object value) {
    return value instanceof List<?> list
        ? list.stream().flatMap(OpenUsdAnswers::flat)
        : Stream.of(value);
  }

  private static Object comparable(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(OpenUsdAnswers::comparable).toList();
    }
    if (value instanceof TimeCode time) {
      return comparable(time.value());
    }
    if (value instanceof Float || value instanceof Double) {
      return Double.isFinite(real(value)) ? (Object) real(value) : Numbers.format((Number) value);
    }
    if (value instanceof Number whole) {
      return new BigInteger(whole.toString());
    }
    return value instanceof AssetPath asset
        ? asset.path()
        : value instanceof PathExpression paths ? paths.text() : value;
  }
}
