package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.BY;
import static org.rankstat.datafiles.DataOptions.COLUMNS;
import static org.rankstat.datafiles.DataOptions.COUNT;
import static org.rankstat.datafiles.DataOptions.GROUP;
import static org.rankstat.datafiles.DataOptions.VALUE;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;

/**
 * What to read.
 *
 * @param name what messages call the file
 * @param stream read in place of the file, and left open
 */
record DataRequest(OptionValues options, String name, @Nullable InputStream stream) {
  /** The names that the header must hold. */
  List<String> columnNames() {
    List<String> names = new ArrayList<>(options.get(VALUE));
    names.addAll(options.get(COLUMNS));
    for (Option<String> role : List.of(GROUP, COUNT, BY)) {
      if (options.has(role)) {
        names.add(options.get(role));
      }
    }
    return names;
  }
}
