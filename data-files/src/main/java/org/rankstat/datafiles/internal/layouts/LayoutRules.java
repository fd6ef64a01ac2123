package org.rankstat.datafiles.internal.layouts;

import static org.rankstat.datafiles.DataOptions.ALL_VALUES;
import static org.rankstat.datafiles.DataOptions.BY;
import static org.rankstat.datafiles.DataOptions.COLUMNS;
import static org.rankstat.datafiles.DataOptions.COUNT;
import static org.rankstat.datafiles.DataOptions.EXCLUDE;
import static org.rankstat.datafiles.DataOptions.GROUP;
import static org.rankstat.datafiles.DataOptions.GROUPS;
import static org.rankstat.datafiles.DataOptions.VALUE;

import java.util.ArrayList;
import java.util.List;
import org.rankstat.api.InputException;
import org.rankstat.datafiles.internal.Text;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;

/** What the options ask of a table, and whether they agree with each other. */
public final class LayoutRules {
  private LayoutRules() {}

  /** The names that the header must hold. */
  static List<String> columnNames(OptionValues given) {
    List<String> names = new ArrayList<>(given.get(VALUE));
    names.addAll(given.get(COLUMNS));
    for (Option<String> role : List.of(GROUP, COUNT, BY)) {
      if (given.has(role)) {
        names.add(given.get(role));
      }
    }
    return names;
  }

  public static void check(OptionValues given, String file) {
    if (given.has(COLUMNS)) {
      checkWideForm(given);
    } else {
      checkLongForm(given, file);
    }
    if (given.has(EXCLUDE) && !given.has(ALL_VALUES)) {
      throw given.refusal("%s needs %s.", EXCLUDE, ALL_VALUES);
    }
    for (String name : columnNames(given)) {
      if (Text.strip(name).isEmpty()) {
        throw new InputException("A column name in the options is empty. Look for a stray comma.");
      }
    }
  }

  private static void checkLongForm(OptionValues given, String file) {
    if (!given.has(GROUP) || (!given.has(VALUE) && !given.has(ALL_VALUES))) {
      throw given.refusal(
          "Say which columns of %s to test: %s (or %s) with %s if each row has a group label, or"
              + " %s if each sample has its own column.",
          file, VALUE, ALL_VALUES, GROUP, COLUMNS);
    }
    if (given.has(ALL_VALUES) && given.has(VALUE)) {
      throw given.refusal("Give %s or %s, not both.", VALUE, ALL_VALUES);
    }
    List<String> groups = given.get(GROUPS);
    if (given.has(GROUPS)
        && (groups.size() != 2 || Text.clean(groups.get(0)).equals(Text.clean(groups.get(1))))) {
      throw given.refusal("%s takes two different labels, not %q.", GROUPS, groups);
    }
  }

  private static void checkWideForm(OptionValues given) {
    if (given.get(COLUMNS).size() != 2) {
      List<String> names = given.get(COLUMNS);
      throw given.refusal("%s takes two columns, one for each sample, not %q.", COLUMNS, names);
    }
    for (Option<?> option : List.of(VALUE, ALL_VALUES, GROUP, GROUPS, COUNT)) {
      if (given.has(option)) {
        throw given.refusal(
            "%s is for rows with group labels, and %s for samples in two columns. Give only one of"
                + " them.",
            option, COLUMNS);
      }
    }
  }
}
