package org.rankstat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankstat.cli.Outcome.EXACTLY;
import static org.rankstat.cli.Outcome.TEETH;
import static org.rankstat.cli.Outcome.feed;
import static org.rankstat.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One test: its inputs, its options and how it is shown. Small p-values are counted by hand. */
class TestCommandTest {
  private static final String JSON = " --format json";

  @Test
  void everyFormOfDataGivesTheSameResult() {
    // x = 1, 2, 2 lies below y = 3, 4: one of C(5, 2) = 10 splits.
    for (Outcome outcome :
        List.of(
            run("test --x 1,2,2 --y 3,4" + JSON),
            run("test --x -4,-3,-3 --y=-2,Inf" + JSON),
            feed("g,v\nb,3\na,1\na,2\nb,4\na,2\n", "test - --value v --group g" + JSON),
            feed("g,v\n10,3\n9,1\n9,2\n10,4\n9,2\n", "test - --value v --group g" + JSON),
            feed(
                "g,v,n\na,1,1\na,2,2\nb,3,1\nb,4,1\n",
                "test - --value v --group g --count n" + JSON),
            feed("after,before\n3,1\n4,2\n,2\n", "test - --columns before,after" + JSON),
            feed("\"a, b\",c\n1,3\n2,4\n2,\n", "test -" + JSON, "--columns", "\"a, b\",c"),
            feed(
                "g|v\na|1,000\na|2\na|2\na|-99\nb|3\nb|4\n",
                "test - --value v --group g --delimiter | --decimal comma --missing -99 --header-row 1"
                    + " --encoding UTF-8"
                    + JSON))) {
      assertThat(outcome.number("/statistic")).isZero();
      assertThat(outcome.number("/m")).isEqualTo(3);
      assertThat(outcome.number("/p")).isEqualTo(0.2);
    }
  }

  @Test
  void textSaysWhichGroupsDirectionMethodAndRule() {
    assertThat(run(TEETH).text())
        .contains(
            "Wilcoxon-Mann-Whitney test: len by supp",
            "x = OJ (m = 30), y = VC (n = 30)",
            "in these samples, OJ tends to be larger than VC",
            "doubled",
            "U = 575.5",
            "0.06366",
            "auc = 0.6394",
            "4 (Hodges-Lehmann shift, OJ over VC)")
        .containsPattern("Method +exact")
        .containsPattern("95% interval +-0.1 to 8.5");
    assertThat(run(TEETH + " --groups VC,OJ --alternative less --method edgeworth:order=1").text())
        .contains(
            "less (one-sided): VC tends to be smaller than OJ", "edgeworth:order=1,continuity=true")
        .doesNotContain("doubled");
    assertThat(run("test --x=-10,-5,5,10 --y=-2,-1,1,2 --test ansari-bradley").text())
        .contains("in these samples, x tends to be more spread out than y");
  }

  @Test
  void anUnboundedIntervalIsNullWithAWarningOnStandardError() {
    Outcome outcome = run("test --x 1,2,10 --y 0,5,6" + JSON);
    assertThat(outcome.json().at("/interval/lower").isNull()).isTrue();
    assertThat(outcome.json().at("/interval/upper").isNull()).isTrue();
    assertThat(outcome.err())
        .startsWith("warning: ")
        .contains(outcome.json().at("/warnings/0").asText());
    assertThat(run("test --x 1,2,10 --y 0,5,6 --format csv").csv().get(0).getField("lower"))
        .isEqualTo("-Inf");
  }

  @Test
  void confidenceSetsOrSkipsTheInterval() {
    // At 3 + 3 the extreme differences cover with chance 1 − 2 / 20.
    Outcome outcome = run("test --x 1,2,10 --y 0,5,6 --confidence 0.85" + JSON);
    assertThat(outcome.number("/interval/lower")).isEqualTo(-5);
    assertThat(outcome.number("/interval/upper")).isEqualTo(10);
    assertThat(outcome.number("/interval/achievedLevel")).isCloseTo(0.9, EXACTLY);
    assertThat(run(TEETH + " --confidence none" + JSON).json().has("estimate")).isFalse();
    assertThat(run(TEETH + " --test mood --confidence 0.9").err()).contains("mood has no estimate");
  }

  @ParameterizedTest
  @CsvSource({
    "'--x 1.01,2.01 --y 1,2', 3",
    "'--x 1.01,2.01 --y 1,2 --digits 2', 2",
    "'--x 11,12,13 --y 0,2,4 --center median', 4.5",
    "'--x 0.4 --y 0.3 --shift 0.1', 0.5",
    "'--x 0.2 --y 0.3 --shift -0.1', 0.5",
    // Ranks 2 and 3 of 4 tie: they score 2 each, and their mid-rank 2.5.
    "'--x 2 --y 1,2,3 --test ansari-bradley', 2.5",
    "'--x 2 --y 1,2,3 --test ansari-bradley --ties average-scores', 2"
  })
  void optionsReachTheStatistic(String flags, double statistic) {
    assertThat(run("test " + flags + JSON).number("/statistic")).isEqualTo(statistic);
  }

  @Test
  void centringATestOfLocationWarnsThatNothingIsLeftToTest() {
    String command = "test --x 11,12,13 --y 0,2,4 --center median --test";
    assertThat(run(command, "wmw").err()).contains("centring has removed");
    assertThat(run(command, "mood").err()).doesNotContain("centring has removed");
  }

  @Test
  void labelsThatLookLikeFormulasStayTextInCsv() {
    NamedCsvRecord row =
        feed("g,@v\n=1+1,1\n-1,2\n", "test - --value @v --group g --groups =1+1,-1 --format csv")
            .csv()
            .get(0);
    assertThat(row.getField("column")).isEqualTo("'@v");
    assertThat(row.getField("x")).isEqualTo("'=1+1");
    assertThat(row.getField("y")).isEqualTo("-1");
    assertThat(row.getField("z")).isEqualTo("-1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv"})
  void controlCharactersDoNotReachTheTerminal(String format) {
    String label = "a" + (char) 0x1b + "[2J" + (char) 0x9b + (char) 0x7f + (char) 0x202e + "z";
    String table = "g,v\n" + label + ",1\nb,2\n";
    Outcome result = feed(table, "test - --value v --group g --format", format);
    Outcome refusal = feed(table + "c,3\n", "test - --value v --group g --format", format);
    assertThat(result.text()).contains("[2J");
    assertThat(refusal.err()).contains("[2J");
    assertThat(result.out() + result.err() + refusal.err()).matches("[ -~\\n]+");
    if (format.equals("json")) {
      JsonNode groups = result.json().get("groups");
      assertThat(groups.get(0).asText()).isEqualTo(label);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void outputDoesNotDependOnTheLocale(String tag) {
    List<String> commands =
        List.of(
            TEETH + " --explain --ties mid-ranks",
            TEETH + " --by dose --format csv",
            TEETH + JSON,
            "dist -m 3 -n 4 --method normal",
            "dist -m 3000 -n 4000",
            "table --max-total 9",
            "plugins");
    List<Outcome> usual = commands.stream().map(command -> run(command)).toList();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(commands.stream().map(command -> run(command))).containsExactlyElementsOf(usual);
    } finally {
      Locale.setDefault(before);
    }
  }
}
