package org.rankstat.report.internal.page;

import java.util.List;

/** Part of a section: a heading, a paragraph, tables, figures and remarks, any of them empty. */
record Block(
    String heading,
    String paragraph,
    List<Table> tables,
    List<Gallery.Plate> figures,
    List<String> remarks,
    boolean folded) {
  static Block of(String heading, String paragraph) {
    return new Block(heading, paragraph, List.of(), List.of(), List.of(), false);
  }

  Block with(Table table) {
    return with(List.of(table));
  }

  /** Tables without rows are left out. */
  Block with(List<Table> all) {
    List<Table> filled = all.stream().filter(table -> !table.rows().isEmpty()).toList();
    return new Block(heading, paragraph, filled, figures, remarks, folded);
  }

  Block withFigures(List<Gallery.Plate> plates) {
    return new Block(heading, paragraph, tables, plates, remarks, folded);
  }

  Block withRemarks(List<String> sentences) {
    return new Block(heading, paragraph, tables, figures, sentences, folded);
  }

  /** Closed until the reader opens it. */
  Block fold() {
    return new Block(heading, paragraph, tables, figures, remarks, true);
  }

  boolean hasContent() {
    return !tables.isEmpty() || !figures.isEmpty() || !remarks.isEmpty();
  }

  boolean illustrated() {
    return !figures.isEmpty();
  }
}
