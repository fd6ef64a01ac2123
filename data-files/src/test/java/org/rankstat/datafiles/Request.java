package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.FILE;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;

/** Options for a test. They are read only with the data, so that a bad one can be tested too. */
record Request(Supplier<OptionValues> options, InputStream stream) {
  static Request of(Path file) {
    return new Request(() -> OptionValues.FLAGS, null).with(FILE, List.of(file));
  }

  static Request of(InputStream stream) {
    return new Request(() -> OptionValues.FLAGS, stream).typed(FILE, "-");
  }

  <T> Request with(Option<T> option, T value) {
    return new Request(() -> options.get().with(option, value), stream);
  }

  Request typed(Option<?> option, String text) {
    return new Request(() -> options.get().withText(option, List.of(text)), stream);
  }

  DataSet read() {
    return new DataSource(options.get(), stream).read();
  }
}
