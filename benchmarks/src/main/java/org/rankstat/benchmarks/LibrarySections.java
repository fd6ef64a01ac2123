package org.rankstat.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** The library's targets: warm, from arrays to the two-sided p-value. */
record LibrarySections(Table table, Jmh jmh, Peers peers) {
  private static final int MILLION = 1_000_000;
  private static final String LARGE = ", 10^6 + 10^6 in 512 MiB";

  void exact() {
    besideCoin("Exact", Work.EXACT, Shape.UNTIED, 10_000);
    besideCoin("Exact", Work.EXACT, Shape.ROUNDED, 2_000);
    besideCoin("Exact", Work.EXACT, Shape.FIVE_LEVELS, 2_000);
    besideCoin("Exact Ansari-Bradley", Work.ANSARI_BRADLEY, Shape.UNTIED, 1_000);
  }

  private void besideCoin(String words, Work work, Shape shape, int times) {
    table.faster(
        words + ", " + shape.words() + ", 200 + 200",
        jmh.rankstat(work, shape, 200),
        peers.coin(work, shape, 200),
        times);
  }

  void quakes() {
    for (Work work : List.of(Work.EXACT, Work.ANSARI_BRADLEY)) {
      table.faster(
          "Exact" + (work == Work.EXACT ? "" : " Ansari-Bradley") + ", 1,000 earthquakes",
          jmh.quakes(work),
          peers.coin(work, Shape.UNTIED, 200).as("coin exact, 200 + 200"),
          100);
    }
  }

  /** Of the peers, only coin is exact under ties. */
  void small() {
    for (Shape shape : List.of(Shape.UNTIED, Shape.ROUNDED)) {
      for (int size = 10; size <= 50; size += 10) {
        List<Timing> exactPeers = new ArrayList<>(List.of(peers.coin(Work.EXACT, shape, size)));
        if (shape == Shape.UNTIED) {
          exactPeers.add(peers.baseR(size));
          exactPeers.add(jmh.commons("commonsWithoutCache", Work.EXACT, shape, size));
        }
        table.faster(
            "Exact, " + shape.words() + ", " + size + " + " + size,
            jmh.rankstat(Work.EXACT, shape, size),
            Timing.fastest(exactPeers),
            1);
      }
    }
    table.note(
        "Exact, untied, 50 + 50",
        jmh.rankstat(Work.EXACT, Shape.UNTIED, 50),
        jmh.commons("commons", Work.EXACT, Shape.UNTIED, 50)
            .as("Commons Statistics exact, keeping its cache between calls"));
  }

  void large() {
    for (Shape shape : Shape.values()) {
      table.faster(
          "Exact, " + shape.words() + LARGE,
          jmh.rankstat(Work.EXACT, shape, MILLION),
          jmh.commons("commons", Work.NORMAL, shape, MILLION),
          shape == Shape.UNTIED ? 3 : 1);
    }
  }

  void normal() {
    for (int size : new int[] {100, MILLION}) {
      table.faster(
          "Normal, untied" + (size == MILLION ? LARGE : ", 100 + 100"),
          jmh.rankstat(Work.NORMAL, Shape.UNTIED, size),
          jmh.commons("commons", Work.NORMAL, Shape.UNTIED, size),
          size == MILLION ? 5 : 2);
    }
  }

  void scaling() {
    for (Shape shape : Shape.values()) {
      table.atMost(
          "Exact, " + shape.words() + LARGE,
          jmh.rankstat(Work.EXACT, shape, MILLION),
          jmh.rankstat(Work.EXACT, shape, MILLION / 10).as("10^5 + 10^5"),
          15);
    }
  }

  void interval() {
    for (Shape shape : Shape.values()) {
      table.atMost(
          "Exact with interval, " + shape.words() + LARGE,
          jmh.rankstat(Work.INTERVAL, shape, MILLION),
          jmh.rankstat(Work.EXACT, shape, MILLION).as("the test alone"),
          5);
    }
  }

  void columns() {
    String columns = ", 20,000 columns of 100 + 100";
    Timing untied = peers.scipyColumns(Shape.UNTIED);
    table.faster("Normal, untied" + columns, jmh.columns(Work.NORMAL, Shape.UNTIED), untied, 10);
    table.faster("Exact, untied" + columns, jmh.columns(Work.EXACT, Shape.UNTIED), untied, 5);
    table.atMost(
        "Exact, rounded" + columns,
        jmh.columns(Work.EXACT, Shape.ROUNDED),
        peers.scipyColumns(Shape.ROUNDED),
        4);
  }
}
