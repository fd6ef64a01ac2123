package org.rankstat.datafiles.internal.formats;

import java.io.IOException;
import java.util.List;
import org.rankstat.api.InputException;
import org.rankstat.datafiles.DataSet;
import org.rankstat.datafiles.internal.Text;
import org.rankstat.options.OptionValues;

/** Reads a file in the format that its content shows. */
public final class Formats {
  /** The first that recognizes a file reads it. Text has no signature, so it comes last. */
  private static final List<FileFormat> ALL = List.of(new Workbook(), new DelimitedText.Format());

  private Formats() {}

  public static DataSet read(FileContent file, OptionValues options) {
    try (file) {
      int format = 0;
      while (!ALL.get(format).recognizes(file)) {
        format++;
      }
      return ALL.get(format).read(file, options);
    } catch (IOException e) {
      String wayOut = "Copy it again, or save it again as CSV in UTF-8.";
      throw new InputException(file.name + " cannot be read: " + Text.reason(e) + ". " + wayOut, e);
    }
  }
}
