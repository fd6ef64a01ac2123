package org.rankstat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rankstat.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pairs, strata and several groups, from files to output. The p-values are counted by hand. */
class DesignsTest {
  private static final String DOSES =
      "test " + Outcome.DATA + "tooth-growth.csv --value len --group dose --test kruskal-wallis";
  private static final String VISITS =
      "v,visit,id\n5,b,3\n0.1,a,1\n0.9,b,2\n0.4,b,1\n4,a,3\n1.2,a,2\n9,b,4\n7,b,5\n2,a,5\n";

  private static Outcome test(String table, String flags) {

    return Outcome.feed(table, "test - " + flags);
  }

  private static void assertP(JsonNode result, double expected) {
    assertThat(result.get("exact").asBoolean()).isTrue();
    assertThat(result.get("p").asDouble()).isCloseTo(expected, within(1e-12));
  }

  /** The ranks are 1.5, −1.5, 3 and 4; three of the 16 signs give 8.5 or more. */
  @Test
  void longDataPairByIdAndHalfAPairIsNamed() {
    JsonNode result =
        test(VISITS, "--value v --group visit --groups b,a --paired --id id --format json").json();
    assertP(result, 6 / 16.0);
    assertThat(result.get("pairs").asInt()).isEqualTo(4);
    assertThat(result.get("warnings").toString()).containsPattern("Dropped 1 pair.*4");
  }

  @Test
  void anIdMayNotRepeatInAGroup() {
    test(VISITS + "3,a,5\n", "--value v --group visit --paired --id id").assertRefused(2, "\"5\"");
  }

  @Test
  void beforeAndAfterGetAHint() {
    assertThat(test("before,after\n1,2\n3,5\n", "--columns before,after").err())
        .contains("--paired");
  }

  /** Both strata are as extreme as can be: 1 in 6, and 1 in 3. */
  @Test
  void strataAreShuffledApart() {
    String table = "v,g,s\n3,a,p\n4,a,p\n1,b,p\n2,b,p\n0,a,q\n-1,b,q\n-2,b,q\n8,a,r\n";
    JsonNode result =
        test(table, "--value v --group g --strata s --alternative greater --format json").json();
    assertP(result, 1 / 18.0);
    assertThat(result.get("strata")).hasSize(2);
    assertThat(result.get("warnings").toString()).contains("left out");
  }

  /**
   * Of the 90 labellings of 2 + 2 + 2, six separate the groups; of 6² orders in blocks, six agree.
   */
  @ParameterizedTest
  @CsvSource({
    "--test kruskal-wallis, 15",
    "--all-groups, 15",
    "--test jonckheere-terpstra, 45",
    "--paired, 6",
    "--paired --test page, 18"
  })
  void separatedGroups(String flags, int oneIn) {
    assertP(
        test("a,b,c\n1,3,5\n2,4,6\n", "--columns a,b,c --format json " + flags).json(),
        1.0 / oneIn);
  }

  @Test
  void aConstantPairStaysInItsFamily() {
    JsonNode rows =
        test("a,b,c\n" + "1,1,2\n".repeat(4), "--columns a,b,c --contrasts pairs --format json")
            .json();
    assertThat(rows.get(0).get("p").asDouble()).isEqualTo(1);
    assertThat(rows.get(1).get("pAdjusted").asDouble()).isCloseTo(3 * 2 / 70.0, within(1e-12));
  }

  @Test
  void pastItsReachATestOfGroupsSaysWhatRan() {
    Outcome far = run(DOSES);
    assertThat(far.text()).contains("approximate, by beta", "--contrasts pairs");
    assertThat(far.err()).contains("orders of magnitude");
    assertThat(
            run(
                    "test --value Speed --group Expt --test kruskal-wallis",
                    Outcome.DATA + "michelson.csv")
                .text())
        .contains("by monte-carlo");
    run(DOSES, "--method", "exact").assertRefused(3, "out of reach");
  }

  @Test
  void dunnRefusesPairs() {
    test("a,b,c\n1,3,5\n2,4,6\n", "--columns a,b,c --paired --test dunn --contrasts pairs")
        .assertRefused(2, "dunn");
  }

  /** The critical values of the usual printed tables. */
  @Test
  void tablesOfPairsAndGroups() {
    assertThat(run("table --test signed-rank --max-total 20 --format csv").text().lines())
        .contains("5,,", "10,8,47", "20,52,158");
    assertThat(run("table --test kruskal-wallis --sizes 5,5,5 --format csv").text().lines())
        .contains("5,5,5,,5.78");
  }
}
