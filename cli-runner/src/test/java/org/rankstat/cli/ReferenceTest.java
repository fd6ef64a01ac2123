package org.rankstat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankstat.cli.Outcome.DATA;
import static org.rankstat.cli.Outcome.EXACTLY;
import static org.rankstat.cli.Outcome.feed;
import static org.rankstat.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The test command against answers that were computed elsewhere. */
class ReferenceTest {
  /** Van Eeden and Rümke's rats. */
  private static final String RATS =
      "test --x 155,154,149,163,146,150,154,161,148,145,149 --y 156,163,153,163,165,156,151,157,167";

  static List<String> coin() throws IOException {
    return Outcome.reference("coin.jsonl");
  }

  static List<String> pitfalls() throws IOException {
    return Outcome.reference("pitfalls.jsonl");
  }

  @ParameterizedTest(name = "line {index}")
  @MethodSource("coin")
  void agreesWithCoin(String line) {
    JsonNode coin = Outcome.parse(line);
    String command =
        String.format(
            "test %s --value %s --group %s --groups %s,%s --test %s --format json",
            DATA + coin.get("file").asText(),
            coin.get("value").asText(),
            coin.get("group").asText(),
            coin.at("/groups/0").asText(),
            coin.at("/groups/1").asText(),
            coin.get("test").asText());
    for (String side : List.of("less", "greater")) {
      assertThat(run(command, "--alternative", side, "--confidence", "none").number("/p"))
          .isCloseTo(coin.get(side).asDouble(), EXACTLY);
    }
    JsonNode result = run(command, "--two-sided", "distance").json();
    assertThat(result.get("p").asDouble()).isCloseTo(coin.get("distance").asDouble(), EXACTLY);
    assertThat(result.get("exact").asBoolean()).isTrue();
    for (String field : List.of("test", "groups", "m", "n", "statistic", "estimate")) {
      if (coin.has(field)) {
        assertThat(result.get(field)).as(field).isEqualTo(coin.get(field));
      }
    }
    if (coin.has("normalCorrected")) {
      assertThat(run(command, "--method", "normal").number("/p"))
          .isCloseTo(coin.get("normalCorrected").asDouble(), EXACTLY);
    }
  }

  @ParameterizedTest(name = "line {index}")
  @MethodSource("pitfalls")
  void avoidsPitfalls(String line) {
    JsonNode pitfall = Outcome.parse(line);
    StringBuilder table = new StringBuilder("sample,value,times\n");
    for (String sample : List.of("x", "y")) {
      for (JsonNode pair : pitfall.get(sample)) {
        table.append(sample + "," + pair.get(0).asText() + "," + pair.get(1).asText() + "\n");
      }
    }
    StringBuilder command =
        new StringBuilder("test - --value value --group sample --count times --format json");
    pitfall.get("args").forEach(argument -> command.append(' ').append(argument.asText()));
    Outcome outcome = feed(table.toString(), command.toString());
    for (Map.Entry<String, JsonNode> field : pitfall.get("expect").properties()) {
      String what = pitfall.get("kind").asText() + ": " + field.getKey();
      if (field.getValue().isNumber()) {
        assertThat(outcome.number("/" + field.getKey()))
            .as(what)
            .isCloseTo(field.getValue().asDouble(), EXACTLY);
      } else {
        assertThat(outcome.json().get(field.getKey())).as(what).isEqualTo(field.getValue());
      }
    }
  }

  @Test
  void writesAProbabilityBelowTheSmallestDouble() {
    // Complete separation of 600 + 600 has p = 2 / C(1200, 600).
    BigInteger samples = BigInteger.ONE;
    for (int k = 1; k <= 600; k++) {
      samples = samples.multiply(BigInteger.valueOf(600 + k)).divide(BigInteger.valueOf(k));
    }
    String table = "g,v,n\na,0,600\nb,1,600\n";
    String command = "test - --value v --group g --count n --confidence none --format";
    for (BigDecimal p :
        List.of(
            feed(table, command, "json").json().get("p").decimalValue(),
            new BigDecimal(feed(table, command, "csv").csv().get(0).getField("p")))) {
      assertThat(p.multiply(new BigDecimal(samples), MathContext.DECIMAL64).doubleValue())
          .isCloseTo(2, EXACTLY);
    }
    assertThat(feed(table, command, "text").text()).containsPattern("p-value +5\\.044e-360");
  }

  @Test
  void reproducesTheRats() {
    Outcome doubled = run(RATS, "--format", "json");
    assertThat(doubled.number("/statistic")).isEqualTo(17);
    assertThat(doubled.number("/scoreSum")).isEqualTo(83);
    assertThat(doubled.number("/p")).isCloseTo(.01168135270302453, EXACTLY);
    assertThat(doubled.number("/effect/auc")).isCloseTo(17.0 / 99, EXACTLY);
    // A script may pass the same flags to every call, whether or not they matter there.
    assertThat(
            run(RATS + " --format json --alternative less --two-sided distance --adjust holm")
                .number("/p"))
        .isCloseTo(.005840676351512265, EXACTLY);
    assertThat(run(RATS + " --format json --two-sided distance").number("/p"))
        .isCloseTo(.011574184329602286, EXACTLY);
  }

  @Test
  void explainsTheRatsAsThePaperDoes() {
    assertThat(run(RATS, "--explain").text())
        .contains("= 34", "= 62", "= 99", "689.35", "2.43", "0.01168");
    assertThat(
            run(RATS + " --explain --format json")
                .json()
                .at("/explanation/steps")
                .findValues("value"))
        .extracting(JsonNode::asDouble)
        .contains(34.0, 62.0, 99.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"semicolon-title-cp1252.csv", "typed.csv", "unicode-text.txt", "workbook.xlsx"})
  void readsMessyFilesAsTheCleanOne(String name) {
    Outcome outcome =
        run("test --value len --group supp --format json", "src/test/resources/messy/" + name);
    assertThat(outcome.number("/statistic")).isEqualTo(575.5);
    assertThat(outcome.number("/p")).isCloseTo(2 * 0.0318311036523, EXACTLY);
  }

  @Test
  void isExactOnAThousandTiedEarthquakes() {
    for (String test : List.of("wmw", "ansari-bradley")) {
      JsonNode result =
          run("test " + DATA + "quakes.csv --value mag --group zone --format json --test", test)
              .json();
      assertThat(result.get("m").asInt() + result.get("n").asInt()).isEqualTo(1000);
      assertThat(result.get("method").asText()).isEqualTo("exact");
    }
  }
}
