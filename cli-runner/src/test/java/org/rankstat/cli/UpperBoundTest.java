package org.rankstat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankstat.cli.Outcome.feed;
import static org.rankstat.cli.Outcome.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rankstat.api.RankStatistic;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.core.RankTest;

/** Beside 1e30 doubles cannot tell sums of small values apart, so p is only an upper bound. */
class UpperBoundTest {
  private static final String DROWNED =
      "test --test fisher-pitman --x 1e30,1,2,3.5 --y 4,5,6.1 --method exact";

  @Test
  void textDoesNotCallItExact() {
    Outcome outcome = run(DROWNED);
    assertThat(outcome.text()).containsPattern("Method +upper bound").doesNotContain("exact");
    assertThat(outcome.err()).contains("upper bound");
  }

  @Test
  void aTableTellsItFromAnExactRow() {
    String data = "g,far,near\na,1e30,7\na,1,1\na,2,2\na,3.5,3\nb,4,4\nb,5,5\nb,6.1,6\n";
    assertThat(feed(data, "test - --test fisher-pitman --group g --all-values").text())
        .containsPattern("Method +exact; upper bound\n")
        .containsPattern("far .* upper bound\n")
        .containsPattern("near .* exact\n");
  }

  @Test
  void jsonAndCsvKeepTheIdOfTheMethod() {
    assertThat(run(DROWNED + " --format json").json().path("method").asText()).isEqualTo("exact");
    assertThat(run(DROWNED + " --format json").json().path("exact").asText()).isEqualTo("false");
    assertThat(run(DROWNED + " --format csv").csv().get(0).getField("method")).isEqualTo("exact");
    assertThat(run(DROWNED + " --format csv").csv().get(0).getField("exact")).isEqualTo("false");
  }

  @Test
  void aResultDescribesItselfAsABound() {
    RankTest test =
        RankTest.of((RankStatistic) PluginCatalog.load(List.of()).test("fisher-pitman"));
    double[] y = {4, 5, 6.1};
    assertThat(test.test(new double[] {1e30, 1, 2, 3.5}, y)).asString().endsWith("(upper bound)");
    assertThat(test.test(new double[] {7, 1, 2, 3.5}, y)).asString().endsWith("(exact)");
  }

  @Test
  void aRunAndItsRedrawnReportCallItABound(@TempDir Path folder) throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("study.json"),
            """
            {"formatVersion": 1, "analyses": [{"name": "far", "tests": ["fisher-pitman"],
              "methods": ["auto", "exact"], "x": [1e30, 1, 2, 3.5], "y": [4, 5, 6.1]}]}""");
    Path out = folder.resolve("out");
    for (Outcome outcome : new Outcome[] {run("run", config, "--out", out), run("report", out)}) {
      assertThat(outcome.text())
          .containsPattern("fisher-pitman by auto: .*\\(upper bound\\)")
          .containsPattern("fisher-pitman: .*\\(upper bound\\)")
          .doesNotContain("exact");
    }
    for (String page : new String[] {"report.html", "report-earlier.html"}) {
      assertThat(Files.readString(out.resolve(page)))
          .contains(">auto (upper bound)<", ">upper bound<")
          .doesNotContain(">exact<", "ran exact");
    }
  }
}
