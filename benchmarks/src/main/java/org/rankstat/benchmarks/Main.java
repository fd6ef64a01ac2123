package org.rankstat.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.inference.MannWhitneyUTest;

/** Runs the named sections, or all, from the root of the repository. */
public final class Main {
  private Main() {}

  @FunctionalInterface
  private interface Section {
    void run(LibrarySections library, ProcessSections processes) throws IOException;
  }

  private static Map<String, Section> sections() {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("exact", (library, processes) -> library.exact());
    sections.put("quakes", (library, processes) -> library.quakes());
    sections.put("small", (library, processes) -> library.small());
    sections.put("large", (library, processes) -> library.large());
    sections.put("normal", (library, processes) -> library.normal());
    sections.put("scaling", (library, processes) -> library.scaling());
    sections.put("interval", (library, processes) -> library.interval());
    sections.put("columns", (library, processes) -> library.columns());
    sections.put("process", (library, processes) -> processes.process());
    sections.put("files", (library, processes) -> processes.files());
    sections.put("studies", (library, processes) -> processes.studies());
    return sections;
  }

  /** Prints the table. A missed target is a row like any other, and no error. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Section> sections = sections();
    List<String> named = List.of(arguments);
    if (!sections.keySet().containsAll(named)) {
      System.err.println("Usage: benchmarks/run [SECTION...]");
      System.err.println("Sections: " + String.join(" ", sections.keySet()));
      System.err.println("Set PYTHON to measure the SciPy of another interpreter.");
      System.exit(named.contains("--help") ? 0 : 2);
    }
    Path scratch = Files.createDirectories(Path.of("benchmarks/target/runs"));
    Peers peers = new Peers(scratch);
    System.out.println(machine());
    System.out.println(
        "Peers: Commons Statistics "
            + MannWhitneyUTest.class.getPackage().getImplementationVersion()
            + ", "
            + peers.versions());
    System.out.println();
    Table table = new Table(System.out);
    LibrarySections library = new LibrarySections(table, new Jmh(scratch), peers);
    ProcessSections processes = new ProcessSections(table, peers, scratch);
    for (Map.Entry<String, Section> section : sections.entrySet()) {
      if (named.isEmpty() || named.contains(section.getKey())) {
        section.getValue().run(library, processes);
      }
    }
    table.close();
  }

  private static String machine() {
    return "Java "
        + Runtime.version()
        + " on "
        + System.getProperty("os.name")
        + " "
        + System.getProperty("os.arch")
        + ", "
        + Runtime.getRuntime().availableProcessors()
        + " cores";
  }
}
