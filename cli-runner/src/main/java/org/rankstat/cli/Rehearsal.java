package org.rankstat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/** Runs typical commands, so that the start script learns which classes to keep ready. */
public final class Rehearsal {
  private static final String CONFIG =
      """
      {"comparisons": [{"name": "c", "test": "wmw", "sizes": [[4, 5], [6, 6]], "approximations":
         [{"id": "normal"}, {"id": "edgeworth", "order": 2}, {"id": "normal-polynomial", "degree": {"from": 4, "to": 8, "step": 2}}],
        "criteria": [{"id": "percent-relative-error", "levels": [0.05]}, "pmf-squared-difference"],
        "figures": [{"name": "f", "kind": "relative-error", "levels": [0.01, 0.5]}]}],
       "analyses": [{"name": "a", "file": "data.csv", "value": "tied", "group": "group"}]}
      """;

  private Rehearsal() {}

  /** Rehearses in the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    Main.prepareProcess();
    OutputStream nowhere = OutputStream.nullOutputStream();
    for (String[] command : commands(Path.of(args[0]))) {
      new Cli(new Console(InputStream.nullInputStream(), nowhere, nowhere, false)).run(command);
    }
  }

  /** Writes the commands' files into the folder. */
  static List<String[]> commands(Path folder) throws IOException {
    StringBuilder rows = new StringBuilder("group,tied,untied\n");
    for (int row = 0; row < 400; row++) {
      rows.append(row % 2 == 0 ? "a," : "b,")
          .append(row % 23)
          .append(".5,")
          .append(row)
          .append('\n');
    }
    List<String> files =
        List.of(
            Files.writeString(folder.resolve("data.csv"), rows).toString(),
            Files.writeString(folder.resolve("config.json"), CONFIG).toString(),
            folder.resolve("out").toString(),
            writeLarge(folder.resolve("large.csv.gz")).toString());
    List<String[]> commands = new ArrayList<>();
    for (String line :
        List.of(
            "test --x 1,2,3 --y 4,5,6",
            "test --x 1,2.5,3,3,7 --y 3,4,5,6,9 --explain",
            "test --x 1,2.5,3,3,7 --y 3,4,5,6,9 --test ansari-bradley --format csv",
            "test --x 1,2.5,3,3,7 --y 3,4,5,6,9 --method normal:continuity=false --shift 1",
            "test DATA --group group --value tied",
            "test DATA --group group --value untied --format json",
            "test DATA --group group --all-values",
            "test DATA --columns tied,untied --paired",
            "test --x 1,2.5,3,3,7 --y 3,4,5,6,9 --test kruskal-wallis",
            "test LARGE --group half --value dense",
            "test LARGE --group few --value sparse",
            "test LARGE --group few --all-values --exclude half --format csv",
            "dist -m 5 -n 5 --at 3 --format json",
            "table --max-total 8",
            "plugins",
            "run CONFIG --out OUT",
            "test --help")) {
      String[] words = line.split(" ", -1);
      for (int word = 0; word < words.length; word++) {
        int file = List.of("DATA", "CONFIG", "OUT", "LARGE").indexOf(words[word]);
        words[word] = file < 0 ? words[word] : files.get(file);
      }
      commands.add(words);
    }
    return commands;
  }

  /** Just large enough for reading ahead, and for the solvers of large samples. */
  private static Path writeLarge(Path file) throws IOException {
    Random random = new Random(0);
    StringBuilder rows = new StringBuilder("half,few,dense,sparse\n");
    for (int row = 0; row < 14_000; row++) {
      rows.append(row % 2 == 0 ? "a," : "b,")
          .append(row % 200 == 0 ? "a," : "b,")
          .append(random.nextDouble())
          .append(',')
          .append(random.nextInt(10) == 0 ? random.nextInt(40) : 0)
          .append('\n');
    }
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(rows.toString().getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }
}
