package dev.shownif.expr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Corpus;
import dev.shownif.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OpenUsdAnswersTest {
  @Test
  void everyExpressionAgreesOnValidityResultAndVariables() throws IOException {
    Json variables = Json.parse(Files.readString(Corpus.path("usd/expression-variables.json")));
    Values values = name -> variables.has(name) ? valueOf(variables.get(name)) : null;
    List<Json> rows = Corpus.rows("usd/expressions.jsonl");
    assertThat(rows).hasSize(2000);
    for (Json row : rows) {
      String text = row.get("expr").text();
      Optional<Expr> parsed = Condition.parse(text, Expr::parse).expr();
      assertThat(parsed.isPresent()).as(text).isEqualTo(row.get("valid").value());
      parsed.ifPresent(
          expr -> {
            assertThat(Condition.parse(text).expr()).as(text).contains(expr);
            assertThat(expr.test(values)).as(text).isEqualTo(row.get("result").value());
            assertThat(expr.variables())
                .as(text)
                .containsExactlyInAnyOrderElementsOf(row.get("variables").texts());
            assertThat(Expr.parse(expr.toInfix().orElseThrow())).as(text).isEqualTo(expr);
          });
    }
  }

  private static Object valueOf(Json variable) {
    Object value = variable.get("value").value();
    return variable.get("type").text().equals("asset") ? List.of(value) : value;
  }
}
