package org.rankstat.datafiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The labels of one column: each spelling once, and for each row which it has. */
final class LabelColumn {
  final String name;
  final int index;
  private final char decimalMark;
  private final Map<String, Label> byCell = new HashMap<>();
  private final Map<String, Label> byText = new LinkedHashMap<>();
  private Label[] rows = new Label[16];
  private int size;

  LabelColumn(String name, int index, char decimalMark) {
    this.name = name;
    this.index = index;
    this.decimalMark = decimalMark;
  }

  /** The label of a row, without adding the row. */
  Label labelOf(Row row) {
    String cell = row.cell(index);
    Label label = byCell.get(cell);
    if (label == null) {
      Label fresh = new Label(cell, decimalMark, row.number());
      Label known = byText.putIfAbsent(fresh.text, fresh);
      label = known == null ? fresh : known;
      byCell.put(cell, label);
    }
    return label;
  }

  boolean knows(Row row) {
    return byCell.containsKey(row.cell(index));
  }

  void add(Label label) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size + size / 2);
    }
    rows[size++] = label;
    label.rows++;
  }

  int partOf(int row) {
    return rows[row].part;
  }

  /** In the order of the file. */
  Collection<Label> labels() {
    return byText.values();
  }

  /**
   * Gathers spellings of one label, unless their difference is all that the column holds. The sets
   * come in sorted order, each with its commonest spelling first.
   */
  static List<List<Label>> gather(List<Label> labels) {
    Map<String, List<Label>> byKey = new HashMap<>();
    boolean numbers = true;
    for (Label label : labels) {
      byKey.computeIfAbsent(label.key, unused -> new ArrayList<>()).add(label);
      numbers &= label.number != null;
    }
    List<List<Label>> sets = new ArrayList<>();
    for (List<Label> spellings : byKey.values()) {
      if (byKey.size() > 1) {
        spellings.sort((a, b) -> Long.compare(b.rows, a.rows));
        sets.add(spellings);
      } else {
        for (Label label : spellings) {
          sets.add(List.of(label));
        }
      }
    }
    boolean numerically = numbers;
    sets.sort((a, b) -> a.get(0).compare(b.get(0), numerically));
    return sets;
  }

  /** Gives the spellings to a part, and returns the one to show. */
  String assign(List<Label> spellings, int part, List<String> warnings) {
    for (Label label : spellings) {
      label.part = part;
    }
    Label shown = spellings.get(0);
    if (spellings.size() > 1) {
      warnings.add(
          "In column "
              + Text.quote(name)
              + ", the labels "
              + Text.list(texts(spellings))
              + (shown.number == null ? " differ only in letter case" : " are the same number")
              + " and were merged. If they mean different things, rename them.");
    }
    return shown.text;
  }

  /** Tells of rows that were dropped because their label is missing. */
  void warnOfMissing(List<Label> missing, String wayOut, List<String> warnings) {
    long count = 0;
    for (Label label : missing) {
      count += label.rows;
    }
    if (count > 0) {
      warnings.add(
          "Dropped "
              + Text.rows(count)
              + " without a label in column "
              + Text.quote(name)
              + " ("
              + Text.list(texts(missing)).replace("\"\"", "empty")
              + "; first in row "
              + missing.get(0).firstRow
              + "). "
              + wayOut);
    }
  }

  static List<String> texts(Collection<Label> labels) {
    List<String> texts = new ArrayList<>();
    for (Label label : labels) {
      texts.add(label.text);
    }
    return texts;
  }
}
