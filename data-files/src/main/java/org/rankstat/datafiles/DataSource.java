package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.FILE;
import static org.rankstat.datafiles.DataOptions.X;
import static org.rankstat.datafiles.DataOptions.Y;

import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.core.Sample;
import org.rankstat.datafiles.internal.formats.FileContent;
import org.rankstat.datafiles.internal.formats.Formats;
import org.rankstat.datafiles.internal.layouts.Layout;
import org.rankstat.datafiles.internal.layouts.SampleReader;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;

/** Where samples come from: a file, standard input, or the options themselves. */
public final class DataSource {
  private final OptionValues given;
  private final @Nullable InputStream standardInput;

  /**
   * Checks the {@link DataOptions} against each other, without opening anything.
   *
   * @param standardInput what the file "-" stands for; null if that is a name like any other
   */
  public DataSource(OptionValues given, @Nullable InputStream standardInput) {
    this.given = given;
    this.standardInput = standardInput;
    if (given.has(X) || given.has(Y)) {
      checkInline(given);
    } else if (given.has(FILE)) {
      Layout.check(given, FileContent.nameOf(given.get(FILE).get(0), standardInput));
    } else {
      throw given.refusal(
          "There are no data. Name a file, or give the values with %s and %s.", X, Y);
    }
  }

  private static void checkInline(OptionValues given) {
    if (given.has(FILE)) {
      throw given.refusal(
          "Unexpected argument %q. Give either a file or %s and %s, not both, and join the items of a list with commas.",
          given.get(FILE).get(0), X, Y);
    } else if (!given.has(X) || !given.has(Y)) {
      String sentence = "%s needs %s with the values of the other sample.";
      throw given.has(X) ? given.refusal(sentence, X, Y) : given.refusal(sentence, Y, X);
    }
    for (Option<?> option : DataOptions.all()) {
      if (given.has(option) && !List.of(X, Y).contains(option)) {
        throw given.refusal(
            "%s is for files, and has no effect on %s and %s. Leave it out.", option, X, Y);
      }
    }
  }

  /**
   * Reads the samples. A request for a single pair fails where a batch would report a problem.
   *
   * @throws org.rankstat.api.InputException with the cause, the place and the way out
   */
  public DataSet read() {
    if (given.has(FILE)) {
      return SampleReader.read(
          given,
          (path, search, warnings) ->
              Formats.open(new FileContent(path, standardInput), search, warnings));
    }
    Sample x = given.get(X);
    Sample y = given.get(Y);
    NamedSamples pair =
        new NamedSamples(
            "",
            null,
            "x",
            "y",
            false,
            SampleSummary.ofSizes(x.size(), x.missing()),
            SampleSummary.ofSizes(y.size(), y.missing()),
            new NamedSamples.Fixed(x, y),
            null,
            List.of());
    return new DataSet(List.of(pair), List.of(), false, "");
  }
}
