package org.rankstat.datafiles.internal.formats;

import java.io.IOException;
import org.rankstat.datafiles.DataSet;
import org.rankstat.options.OptionValues;

/** A kind of file. To add one, implement this and list it in {@link Formats}. */
interface FileFormat {
  /** Judges by content, never by name. It runs for every file, so it must load no library. */
  boolean recognizes(FileContent file) throws IOException;

  /** A format of text rows hands a {@code RowSource} to {@code SampleReader}. */
  DataSet read(FileContent file, OptionValues options) throws IOException;
}
