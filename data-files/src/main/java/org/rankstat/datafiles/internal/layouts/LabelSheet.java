package org.rankstat.datafiles.internal.layouts;

import static org.rankstat.datafiles.DataOptions.LABELS;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankstat.datafiles.internal.Limits;
import org.rankstat.datafiles.internal.Text;
import org.rankstat.datafiles.internal.cells.CellRow;
import org.rankstat.options.Messages;
import org.rankstat.options.OptionValues;

/** A table with a row for each observation, whose columns are joined to the data when asked for. */
final class LabelSheet {
  private final String name;
  private final CellRow header;
  private final Set<String> offered;
  private final List<String> asked;
  private final List<Integer> wanted = new ArrayList<>();
  private final Map<String, CellRow> rows = new LinkedHashMap<>();

  LabelSheet(AlignedRows table, OptionValues options) {
    name = table.origin.name();
    header = table.header;
    offered = HeaderSearch.folded(header.with(0, ""));
    asked = Layout.columnNames(options, this::has).stream().map(Text::fold).toList();
    for (int column = 1; column < header.cells().size(); column++) {
      if (asked.contains(Text.fold(header.cell(column)))) {
        wanted.add(column);
      }
    }
    if (wanted.isEmpty()) {
      throw options.refusal(
          "%s has none of the columns %q. Row %s has %q. Check the names, or leave out %s.",
          name, asked, header.number(), header.cells(), LABELS);
    }
    for (CellRow row = table.next(); row != null; row = table.next()) {
      add(row);
    }
  }

  private void add(CellRow row) {
    String key = Text.clean(row.cell(0));
    CellRow kept = wantedOf(row);
    CellRow earlier = key.isEmpty() ? null : rows.putIfAbsent(key, kept);
    if (earlier != null && !earlier.cells().equals(kept.cells())) {
      throw Messages.refusal(
          "%s: rows %s and %s say different things of %q. Keep one of them.",
          name, earlier.number(), row.number(), key);
    } else if (rows.size() > Limits.LABELLED) {
      throw Messages.refusal(
          "%s has more than the limit of %s rows. Put the labels in the data file.",
          name, Limits.LABELLED);
    }
  }

  private CellRow wantedOf(CellRow row) {
    BitSet stored = new BitSet(0);
    for (int place = 0; place < wanted.size(); place++) {
      stored.set(place, row.isStoredNumber(wanted.get(place)));
    }
    return new CellRow(row.number(), wanted.stream().map(row::cell).toList(), stored, false);
  }

  /** A row cut or padded to a width, and then another. A view, since rows may be very wide. */
  private static CellRow joined(CellRow row, int width, CellRow other) {
    BitSet own = row.stored();
    BitSet stored = own == null ? new BitSet(0) : own.get(0, width);
    for (int place = 0; place < other.cells().size(); place++) {
      stored.set(width + place, other.isStoredNumber(place));
    }
    List<String> cells =
        new AbstractList<>() {
          @Override
          public String get(int place) {
            return place < width ? row.cell(place) : other.cell(place - width);
          }

          @Override
          public int size() {
            return width + other.cells().size();
          }
        };
    return new CellRow(row.number(), cells, stored, false);
  }

  /** The name of the column that it is joined on. */
  String key() {
    return header.cell(0);
  }

  boolean has(String column) {
    return offered.contains(Text.fold(column));
  }

  /** The data's rows that this sheet has, with its columns after theirs. */
  RowSource joinedTo(AlignedRows data, List<String> warnings) {
    int width = data.header.cells().size();
    int named =
        data.header.cells().stream().map(Text::fold).toList().indexOf(Text.fold(header.cell(0)));
    int key = header.cell(0).isEmpty() ? 0 : Math.max(0, named);
    return new RowSource() {
      private final Set<String> lacking = new LinkedHashSet<>();
      private long dropped;
      private boolean matched;

      @Override
      public Origin origin() {
        return data.origin.rearranged(data.origin.name());
      }

      @Override
      public CellRow header() {
        CellRow names = joined(data.header, width, wantedOf(header));
        // The key is no variable, even if it is a number.
        return asked.contains(Text.fold(names.cell(key))) ? names : names.with(key, "");
      }

      @Override
      public @Nullable CellRow next() {
        for (CellRow row = data.next(); row != null; row = data.next()) {
          CellRow labels = rows.get(Text.clean(row.cell(key)));
          if (labels != null) {
            matched = true;
            return joined(row, width, labels);
          }
          dropped++;
          if (lacking.size() < Limits.GROUP_LABELS) {
            lacking.add(row.cell(key));
          }
        }
        if (!matched) {
          throw Messages.refusal(
              "%s names none of the observations of %s. Its first column has %q, and they are called %q. Use the same names in both.",
              name, data.origin.name(), rows.keySet(), lacking);
        } else if (dropped > 0) {
          warnings.add(
              Messages.say(
                  "Left out %s that %s lacks: %q.",
                  Messages.count(dropped, "observation"), name, lacking));
        }
        return null;
      }
    };
  }
}
