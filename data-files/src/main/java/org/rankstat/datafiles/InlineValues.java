package org.rankstat.datafiles;

import java.util.List;
import org.rankstat.api.InputException;
import org.rankstat.core.Sample;
import org.rankstat.datafiles.NumberParser.Form;

/** Reads a sample typed as a list, such as {@code 1,2.5,NA,Inf}. */
public final class InlineValues {
  private InlineValues() {}

  /** The sample, with NaN for missing values. Messages call the list by its place, such as --x. */
  public static Sample parse(String list, String place) {
    String[] items = list.split(",", -1);
    double[] values = new double[items.length];
    MissingValues missing = new MissingValues(List.of());
    NumberParser parser = new NumberParser();
    LongNumbers longNumbers = new LongNumbers(items.length);
    boolean any = false;
    for (int i = 0; i < items.length; i++) {
      String item = Text.strip(items[i]);
      Form form = parser.parse(item, '.');
      if (form.isNumber()) {
        values[i] = parser.value;
        any = true;
        if (longNumbers.concerns(parser)) {
          longNumbers.add(parser, item, place + ", value " + (i + 1));
        }
      } else if (missing.isSpelling(item)) {
        values[i] = Double.NaN;
      } else {
        throw new InputException(
            place
                + ", value "
                + (i + 1)
                + ": "
                + Text.quote(item)
                + (form == Form.OUT_OF_RANGE
                    ? NumberCells.OUT_OF_RANGE
                    : " is not a number. Put commas between values, a point before decimals, and NA for a missing value."));
      }
    }
    if (!any) {
      throw new InputException(
          place + " is empty, or all its values are missing. A sample needs at least one number.");
    }
    longNumbers.compareWith(values, values.length);
    String falseTie = longNumbers.falseTie();
    if (falseTie != null) {
      throw new InputException(falseTie);
    }
    return Sample.of(values);
  }
}
