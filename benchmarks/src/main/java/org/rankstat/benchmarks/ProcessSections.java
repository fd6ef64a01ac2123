package org.rankstat.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The command's targets: whole processes, from start to exit. */
record ProcessSections(Table table, Peers peers, Path scratch) {
  private static final int LIMIT_SECONDS = 180;
  private static final int SHORT_RUNS = 11;
  private static final Map<String, String> ONE_GIB = Map.of("JAVA_OPTS", "-Xmx1g");

  private static final String LARGE_COMPARISON =
      """
      {"comparisons": [{
        "name": "large", "test": "wmw", "sizes": [[1000, 1000]],
        "approximations": [{"id": "normal"}, {"id": "edgeworth", "order": 2}],
        "criteria": ["max-percent-relative-error"]
      }]}
      """;

  void process() {
    String file = "examples/data/tooth-growth.csv";
    table.faster(
        "A whole process on a small file",
        time("small-file", Map.of(), SHORT_RUNS, "test", file, "--value", "len", "--group", "supp"),
        peers.scipyProcess(file, SHORT_RUNS),
        1);
  }

  void files() throws IOException {
    table.atMost(
        "A file of 10^7 rows in 1 GiB", rows(10_000_000), rows(1_000_000).as("10^6 rows"), 12);
  }

  private Timing rows(int count) throws IOException {
    Path file = scratch.resolve("rows.csv");
    SplittableRandom random = new SplittableRandom(count);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("id,value,group\n");
      for (int row = 0; row < count; row++) {
        out.write(row + "," + random.nextGaussian() + (random.nextBoolean() ? ",a\n" : ",b\n"));
      }
    }
    try {
      String path = file.toString();
      return time(
          "rows-" + count, ONE_GIB, 3, "test", path, "--value", "value", "--group", "group");
    } finally {
      Files.delete(file);
    }
  }

  void studies() throws IOException {
    String out = scratch.resolve("study").toString();
    table.atMost(
        "Porter's study with its report",
        time("porter", Map.of(), 3, "run", "examples/porter-1974.json", "--out", out),
        time("tiny", Map.of(), SHORT_RUNS, "test", "--x", "1,2", "--y", "3")
            .as("a test of three values"),
        10);
    String config = Files.writeString(scratch.resolve("large.json"), LARGE_COMPARISON).toString();
    table.finishes(
        "A comparison at 1,000 + 1,000",
        time("comparison", ONE_GIB, 1, "run", config, "--out", out),
        "fits in 1 GiB");
  }

  private Timing time(String name, Map<String, String> environment, int runs, String... arguments) {
    // The first launch may build rankstat and its class archive.
    Path build = scratch.resolve("build.log");
    new Command(List.of("./rankstat", "test", "--x", "1", "--y", "2"), Map.of(), 900, build)
        .output();
    List<String> words = new ArrayList<>(List.of("./rankstat"));
    words.addAll(List.of(arguments));
    return new Command(words, environment, LIMIT_SECONDS, scratch.resolve(name + ".log"))
        .time("rankstat", runs);
  }
}
