package org.rankstat.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
final class TextTable {
  /** One long label should not push every other row aside. */
  private static final int MAX_PADDED_WIDTH = 48;

  private final List<List<String>> rows = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();

  void add(String... cells) {
    add(List.of(cells));
  }

  void add(List<String> cells) {
    List<String> row = new ArrayList<>(cells.size());
    for (String cell : cells) {
      int column = row.size();
      row.add(Printable.line(cell));
      if (column == widths.size()) {
        widths.add(0);
      }
      int width = Math.min(MAX_PADDED_WIDTH, width(row.get(column)));
      widths.set(column, Math.max(widths.get(column), width));
    }
    rows.add(row);
  }

  /** Prints the rows, indented. */
  void print(Console console) throws IOException {
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        if (widths.get(column) > 0) {
          line.append("  ").append(cell);
          line.append(" ".repeat(Math.max(0, widths.get(column) - width(cell))));
        }
      }
      console.line(line.toString());
    }
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
