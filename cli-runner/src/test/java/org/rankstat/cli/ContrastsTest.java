package org.rankstat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContrastsTest {
  private static final String THREE = "g,v\na,0\na,1\nb,2\nb,3\nc,4\nc,8\nc,NA\nNA,7\n";
  private static final String REST = " --contrasts rest --format json";

  @TempDir Path folder;

  /** Of the 15 ways to draw two of six ranks, one is the lowest and one the highest. */
  private static void assertThreeContrasts(JsonNode rows) {
    assertThat(rows)
        .extracting(row -> row.get("groups").toString())
        .containsExactly("[\"a\",\"rest\"]", "[\"b\",\"rest\"]", "[\"c\",\"rest\"]");
    double[][] expected = {
      {2.0 / 15, 0.2, 0.5, 1, 0.5, 4.25},
      {1, 1, 1, 0.75, 2.5, 3.25},
      {2.0 / 15, 0.2, 1, 0.75, 6, 1.5}
    };
    List<String> fields = List.of("p", "pAdjusted", "xNonZero", "yNonZero", "xMean", "yMean");
    for (int row = 0; row < 3; row++) {
      assertThat(rows.get(row).get("family").asText()).isEqualTo("all rows");
      for (int field = 0; field < fields.size(); field++) {
        assertThat(rows.get(row).get(fields.get(field)).asDouble())
            .as(fields.get(field))
            .isCloseTo(expected[row][field], within(1e-12));
      }
    }
  }

  @Test
  void everyLayoutGivesTheSameContrasts() throws IOException {
    JsonNode rows = Outcome.feed(THREE, "test - --value v --group g" + REST).json();
    assertThreeContrasts(rows);
    assertThat(rows).extracting(row -> row.get("dropped").asInt()).containsOnly(2);
    assertThreeContrasts(
        Outcome.feed("a,b,c\n0,2,4\n1,3,8\n", "test - --columns a,b,c" + REST).json());
    assertThreeContrasts(
        Outcome.feed(THREE + "d,5\n", "test - --value v --group g --groups a,b,c" + REST).json());
    assertThreeContrasts(
        Outcome.feed(
                "v,a,b,c\n0,1,0,0\n1,1,0,0\n2,0,1,0\n3,0,1,0\n4,0,0,1\n8,0,0,1\n",
                "test - --value v --count a,b,c" + REST)
            .json());
    assertThreeContrasts(
        Outcome.run(
                "test" + REST,
                Files.writeString(folder.resolve("a.txt"), "0\n1\n"),
                Files.writeString(folder.resolve("b.txt"), "2\n3\n"),
                Files.writeString(folder.resolve("c.txt"), "4\n8\n"))
            .json());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " --count n", " --shift 0.5 --confidence 0.9", " --test ansari-bradley"})
  void aContrastIsTheTestOfItsGroupAgainstRelabelledOthers(String flags) {
    Random random = new Random(5);
    StringBuilder table = new StringBuilder("g,s,n,v\n");
    String[] values = {"0", "0", "-0", "-1.5", "1", "2", "2.5", "7", "Inf", "NA"};
    for (int row = 0; row < 60; row++) {
      String value = values[random.nextInt(values.length)];
      table.append("g" + row % 3 + ",s" + row % 2 + "," + random.nextInt(4) + "," + value + "\n");
    }
    String command = "test - --value v --group g --by s" + flags;
    JsonNode rows = Outcome.feed(table.toString(), command + REST).json();
    assertThat(rows).hasSize(6);
    for (int group = 0; group < 3; group++) {
      String relabelled = table.toString().replaceAll("g(?!" + group + ")\\d", "rest");
      JsonNode alone = Outcome.feed(relabelled, command + " --format json").json();
      for (int subset = 0; subset < 2; subset++) {
        for (String field : List.of("groups", "m", "n", "dropped", "z", "p", "interval", "yMean")) {
          assertThat(rows.get(3 * subset + group).get(field))
              .as(field)
              .isEqualTo(alone.get(subset).get(field));
        }
      }
    }
  }

  @Test
  void threeGroupsWithoutTheFlagAreShownTheWayOn() {
    Outcome.feed(THREE, "test - --value v --group g")
        .assertRefused(2, "--groups", "--contrasts rest");
  }

  @Test
  void anEmptyGroupCostsOnlyItsOwnRow() {
    JsonNode rows = Outcome.feed(THREE + "d,NA\n", "test - --value v --group g" + REST).json();
    assertThat(rows.get(3).get("reason").asText()).contains("Group \"d\" is empty");
    assertThat(rows.get(0).get("pAdjusted").asDouble()).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void valuesWithOnlyAnOrderHaveNoMean() {
    JsonNode rows =
        Outcome.feed(THREE + "a,<1\n", "test - --value v --group g --non-detects tie" + REST)
            .json();
    assertThat(rows).allMatch(row -> row.get("xMean").isNull() && row.get("yNonZero").isNull());
  }

  @Test
  void aLongListShowsTheStrongestRowsOfEachGroup() {
    List<String> lines = new ArrayList<>(List.of("g", "a", "a", "b", "b", "c", "c"));
    for (int column = 0; column < 40; column++) {
      String[] cells =
          (column < 39 ? "v" + column + " 1 6 2 5 3 4" : "marker 0 1 2 3 4 8").split(" ", -1);
      for (int line = 0; line < lines.size(); line++) {
        lines.set(line, lines.get(line) + "," + cells[line]);
      }
    }
    String text =
        Outcome.feed(String.join("\n", lines), "test - --all-values --group g --contrasts rest")
            .text();
    assertThat(text).contains("30 of 120 rows", "one family", "x non-zero");
    assertThat(text.lines().filter(line -> line.strip().startsWith("c ")).toList())
        .hasSize(10)
        .first()
        .asString()
        .contains("marker");
  }

  @Test
  void aConfigStoresContrastsAndTheReportNamesThem() throws IOException {
    Files.writeString(folder.resolve("data.csv"), THREE);
    Path config =
        Files.writeString(
            folder.resolve("config.json"),
            """
            {"analyses": [
              {"name": "t", "file": "data.csv", "value": "v", "group": "g", "contrasts": "rest"}]}
            """);
    Path out = folder.resolve("out");
    Outcome.run("run", config, "--out", out).text();
    assertThreeContrasts(
        Outcome.parse(Files.readString(out.resolve("results.json"))).at("/analyses/0/results"));
    assertThat(out.resolve("report.html")).content().contains("v, c against rest", "one family");
    Path again = folder.resolve("again");
    Outcome.run("report", out, "--out", again).text();
    assertThat(again.resolve("report.html")).content().contains("v, c against rest", "one family");
  }
}
