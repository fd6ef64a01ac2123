package org.rankstat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankstat.cli.Outcome.DATA;
import static org.rankstat.cli.Outcome.EXACTLY;
import static org.rankstat.cli.Outcome.TEETH;
import static org.rankstat.cli.Outcome.feed;
import static org.rankstat.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManyColumnsTest {
  /** Of the 20 splits of 3 + 3, U ≤ 0 in one and U ≤ 1 in two: p is 0.1 and 0.2. */
  private static final String TABLE =
      """
      g,apart,empty,near,flat
      a,1,,1,7
      a,2,,2,7
      a,3,,4,7
      b,4,1,3,7
      b,5,2,5,7
      b,6,3,6,7
      """;

  @ParameterizedTest
  @CsvSource({"bh, 0.2, 0.2", "holm, 0.2, 0.2", "bonferroni, 0.2, 0.4", "none, 0.1, 0.2"})
  void adjusts(String rule, double apart, double near) {
    Outcome outcome =
        feed(TABLE, "test - --group g --value apart,near --format json --adjust", rule);
    assertThat(outcome.number("/0/pAdjusted")).isCloseTo(apart, EXACTLY);
    assertThat(outcome.number("/1/pAdjusted")).isCloseTo(near, EXACTLY);
    assertThat(outcome.json().get(0).has("estimate")).isFalse();
  }

  @Test
  void emptyAndConstantColumnsGetARowWithTheReason() {
    String command = "test - --group g --all-values";
    JsonNode rows = feed(TABLE, command, "--format", "json").json();
    assertThat(rows.findValuesAsText("column")).containsExactly("apart", "empty", "near", "flat");
    assertThat(rows.findValuesAsText("p")).containsExactly("0.1", "null", "0.2", "1");
    assertThat(rows.at("/1/dropped").asInt()).isEqualTo(3);
    List<String> reasons = rows.findValuesAsText("reason");
    assertThat(reasons).hasSize(2);
    assertThat(feed(TABLE, command).text())
        .contains(reasons)
        .contains("Benjamini-Hochberg, for 3 tests");
    assertThat(feed(TABLE, command, "--format", "csv").csv())
        .extracting(row -> row.getField("reason"))
        .containsExactly("", reasons.get(0), "", reasons.get(1));
  }

  @Test
  void noResultAtAllIsBadInput() {
    Outcome outcome = feed("g,u,v\na,1,1\nb,,\n", "test - --group g --value u,v");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("Nothing could be tested");
  }

  @Test
  void aColumnGivesTheSameResultAloneAndAmongMany() {
    String command = "test " + DATA + "biopsy.csv --group class --format json --confidence 0.9";
    JsonNode rows = run(command, "--all-values", "--exclude", "V1,V2").json();
    JsonNode alone = run(command, "--value", "V6").json();
    assertThat(rows).hasSize(7);
    assertThat(alone.get("dropped").asInt()).isEqualTo(16);
    alone
        .properties()
        .forEach(field -> assertThat(rows.get(3).get(field.getKey())).isEqualTo(field.getValue()));
  }

  @Test
  void testsEachSubset() {
    JsonNode rows = run(TEETH + " --by dose --format json").json();
    assertThat(rows.findValuesAsText("subset")).containsExactly("0.5", "1", "2");
    // W from R's wilcox.test(len ~ supp) at each dose.
    assertThat(rows.findValuesAsText("statistic")).containsExactly("80.5", "88.5", "49.5");
  }
}
