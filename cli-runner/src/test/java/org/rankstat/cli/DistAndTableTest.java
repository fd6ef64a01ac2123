package org.rankstat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rankstat.cli.Outcome.EXACTLY;
import static org.rankstat.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistAndTableTest {
  /** P(U ≤ 55) at 12 + 12, by counting and by Porter's formulas. */
  @ParameterizedTest
  @CsvSource({
    "auto, .17367895934997832",
    "exact, .17367895934997832",
    "normal, .1703893067814773",
    "normal:continuity=false, .1631742366610361",
    "edgeworth:order=1, .17358871808186835",
    "'edgeworth:order=2,continuity=false', .16641582474705616"
  })
  void givesOnePoint(String method, double lower) {
    Outcome outcome = run("dist --test wmw -m 12 -n 12 --at 55 --format json --method", method);
    assertThat(outcome.number("/lower")).isCloseTo(lower, EXACTLY);
    assertThat(outcome.number("/log10Lower")).isCloseTo(Math.log10(lower), EXACTLY);
    assertThat(outcome.number("/mean")).isEqualTo(72);
    assertThat(outcome.number("/variance")).isEqualTo(300);
  }

  /** U is whole, so P(U ≤ 55.5) is P(U ≤ 55), and P(U ≥ 55.5) is P(U ≥ 56). */
  @ParameterizedTest
  @ValueSource(
      strings = {"exact", "normal", "edgeworth", "beta-polynomial", "saddlepoint", "monte-carlo"})
  void givesAnImpossibleValueNoMassAndTheTailsOfItsNeighbours(String method) {
    String command = "dist -m 12 -n 12 --format json --method " + method + " --at";
    Outcome between = run(command, "55.5");
    assertThat(between.number("/mass")).isZero();
    assertThat(between.number("/lower")).isEqualTo(run(command, "55").number("/lower"));
    assertThat(between.number("/upper")).isEqualTo(run(command, "56").number("/upper"));
    assertThat(between.number("/lower") + between.number("/upper")).isCloseTo(1, within(1e-4));
  }

  @Test
  void saysWhenASimulationMissesTheTail() {
    assertThat(
            run("dist -m 30 -n 30 --at 5 --method monte-carlo --format json")
                .json()
                .at("/warnings/0")
                .asText())
        .contains("draws");
  }

  /**
   * Savage's scores at 6 + 10 lie on a lattice of millions of points, but make at most C(16, 6)
   * sums.
   */
  @Test
  void listsOnlyTheSumsThatOccurOnAVeryFineLattice() {
    String command = "dist --test savage -m 6 -n 10 --format json --method";
    int rows = run(command, "exact").json().at("/distribution").size();
    assertThat(rows).isBetween(1000, 8008);
    assertThat(run(command, "normal").json().at("/distribution").size()).isEqualTo(rows);
  }

  @Test
  void givesTheWholeDistribution() {
    // U at 2 + 3 takes 0 to 6 in 1, 1, 2, 2, 2, 1 and 1 ways.
    assertThat(run("dist -m 2 -n 3 --format csv").csv())
        .extracting(row -> String.join(" ", row.getFields().subList(0, 4)))
        .containsExactly(
            "0 0.1 1 0.1",
            "1 0.2 0.9 0.1",
            "2 0.4 0.8 0.2",
            "3 0.6 0.6 0.2",
            "4 0.8 0.4 0.2",
            "5 0.9 0.2 0.1",
            "6 1 0.1 0.1");
    Outcome doubled = run("dist -m 2 -n 3 --scale w --format json");
    assertThat(doubled.number("/distribution/6/statistic")).isEqualTo(12);
    assertThat(doubled.number("/variance")).isEqualTo(12);
    assertThat(run("dist -m 2 -n 3").text())
        .contains("P(U <= t)")
        .containsPattern("2 +0.4 +0.8 +0.2");
  }

  @Test
  void aValueThatCannotOccurHasNoMass() {
    Outcome between = run("dist -m 2 -n 3 --at 1.5 --format json");
    assertThat(between.number("/lower")).isEqualTo(0.2);
    assertThat(between.number("/upper")).isEqualTo(0.8);
    assertThat(between.number("/mass")).isZero();
    Outcome below = run("dist -m 2 -n 3 --at -1e30 --format json");
    assertThat(below.number("/lower")).isZero();
    assertThat(below.json().get("log10Lower").isNull()).isTrue();
  }

  @Test
  void showsTheRawValueOfASeriesAndSaysSo() {
    Outcome outcome = run("dist -m 12 -n 12 --at 0 --method edgeworth:order=1 --format json");
    assertThat(outcome.number("/lower")).isNegative();
    assertThat(outcome.json().get("log10Lower").isNull()).isTrue();
    assertThat(outcome.json().at("/warnings/0").asText()).contains("leaves [0, 1]");
    assertThat(run("dist -m 12 -n 12 --method edgeworth:order=1").err()).contains("of 145 points");
    assertThat(run("dist -m 12 -n 12 --method normal").err()).isEmpty();
  }

  @Test
  void autoApproximatesPastTheExactReachAndSaysSo() {
    String command = "dist --test van-der-waerden -m 200 -n 200 --at 3 --format json";
    JsonNode result = run(command).json();
    assertThat(result.get("method").asText()).isEqualTo("saddlepoint");
    assertThat(result.get("exact").asBoolean()).isFalse();
    assertThat(result.at("/warnings/0").asText()).contains("out of reach");
    run(command, "--method", "exact").assertRefused(3, "reach");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.05", "0.1"})
  void tableMatchesCounting(String alpha) throws IOException {
    List<String> expected = new ArrayList<>(List.of("m,n,lower,upper"));
    for (String line : Outcome.reference("critical-u.csv")) {
      String[] cells = line.split(",", -1);
      if (cells[2].equals(alpha)) {
        int pairs = Integer.parseInt(cells[0]) * Integer.parseInt(cells[1]);
        String upper =
            cells[3].isEmpty() ? "" : Integer.toString(pairs - Integer.parseInt(cells[3]));
        expected.add(String.join(",", cells[0], cells[1], cells[3], upper));
      }
    }
    assertThat(run("table --test wmw --max-total 40 --format csv --alpha", alpha).text().lines())
        .hasSize(401)
        .containsExactlyElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource({
    // Van Eeden and Rümke's values.
    "-m 10 -n 15 --scale w, '10,15,78,222'",
    "-m 9 -n 11 --scale w, '9,11,46,152'",
    "-m 11 -n 9 --scale rank-sum, '11,9,89,142'",
    // 2 P(U ≤ 0) is exactly 0.1.
    "-m 3 -n 3 --alpha 0.1, '3,3,0,9'",
    "-m 3 -n 3 --alpha 0.09999999, '3,3,,'"
  })
  void tableGivesOneRow(String flags, String row) {
    assertThat(run("table --format csv " + flags).text())
        .isEqualTo("m,n,lower,upper\n" + row + "\n");
  }

  @Test
  void tableWorksForSkewedGappedAndRealScores() {
    assertTableMatchesEnumeration("ansari-bradley", rank -> Math.min(rank, 14 - rank), 0);
    assertTableMatchesEnumeration("mood", rank -> (rank - 7) * (rank - 7), 0);
    assertTableMatchesEnumeration(
        "savage",
        rank -> IntStream.rangeClosed(14 - rank, 13).mapToDouble(k -> 1.0 / k).sum() - 1,
        1e-7);
  }

  /** Lists all samples of 4 ranks among 13. */
  private static void assertTableMatchesEnumeration(
      String test, IntToDoubleFunction score, double tolerance) {
    double[] sums =
        IntStream.range(0, 1 << 13)
            .filter(set -> Integer.bitCount(set) == 4)
            .mapToDouble(
                set ->
                    IntStream.range(0, 13)
                        .filter(i -> (set >> i & 1) == 1)
                        .mapToDouble(i -> score.applyAsDouble(i + 1))
                        .sum())
            .sorted()
            .toArray();
    for (double alpha : new double[] {0.03, 0.2, 0.9}) {
      int allowed = (int) (alpha / 2 * sums.length);
      double firstKept = sums[allowed] - 1e-9;
      double lastKept = sums[sums.length - 1 - allowed] + 1e-9;
      Outcome row = run("table -m 4 -n 9 --format json --test", test, "--alpha", alpha);
      assertThat(row.number("/0/lower"))
          .isCloseTo(
              Arrays.stream(sums).filter(sum -> sum < firstKept).max().orElseThrow(),
              within(tolerance));
      assertThat(row.number("/0/upper"))
          .isCloseTo(
              Arrays.stream(sums).filter(sum -> sum > lastKept).min().orElseThrow(),
              within(tolerance));
    }
  }
}
