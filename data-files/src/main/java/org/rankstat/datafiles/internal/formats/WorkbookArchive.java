package org.rankstat.datafiles.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.rankstat.api.InputException;
import org.rankstat.datafiles.internal.Limits;

/** Checks a workbook's zip archive, since the library that reads it checks neither size nor sum. */
final class WorkbookArchive {
  private WorkbookArchive() {}

  /** Returns whether the workbook has cell formats. */
  static boolean check(Path file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new InputException(
            name
                + " is a zip archive but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
      }
      long declared = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        declared += Math.max(entry.getSize(), 0);
        Limits.checkUnpacked(name, Math.max(declared, entry.getSize()), Files.size(file));
      }
      boolean styles = false;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        verify(zip, entry);
        styles |= entry.getName().endsWith("styles.xml");
      }
      return styles;
    } catch (ZipException e) {
      throw new IOException("its zip archive is cut short or damaged", e);
    }
  }

  private static void verify(ZipFile zip, ZipEntry entry) throws IOException {
    CRC32 sum = new CRC32();
    byte[] chunk = new byte[16_384];
    long size = 0;
    try (InputStream content = zip.getInputStream(entry)) {
      for (int count;
          size <= entry.getSize() && (count = content.read(chunk)) >= 0;
          size += count) {
        sum.update(chunk, 0, count);
      }
    }
    if (size != entry.getSize() || sum.getValue() != entry.getCrc()) {
      throw new ZipException(entry.getName());
    }
  }
}
