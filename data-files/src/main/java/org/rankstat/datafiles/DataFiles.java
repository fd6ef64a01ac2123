package org.rankstat.datafiles;

import static org.rankstat.datafiles.DataOptions.FILE;
import static org.rankstat.datafiles.DataOptions.SHEET;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rankstat.api.InputException;

/** Reads samples from delimited text and workbooks, telling them apart by their first bytes. */
final class DataFiles {
  private static final String GZIP = "\u001f\u008b";
  private static final String ZIP = "PK\u0003\u0004";
  private static final String OLD_OFFICE = "\u00d0\u00cf\u0011\u00e0";

  private DataFiles() {}

  static DataSet read(DataRequest request) {
    try {
      if (request.stream() != null) {
        return unpackAndRead(request, request.stream());
      }
      try (InputStream bytes = open(request.options().get(FILE), request.name())) {
        return unpackAndRead(request, bytes);
      }
    } catch (IOException e) {
      throw new InputException(
          request.name()
              + " cannot be read: "
              + Text.reason(e)
              + ". Copy it again, or save it again as CSV in UTF-8.",
          e);
    }
  }

  private static InputStream open(Path file, String name) throws IOException {
    if (!Files.exists(file)) {
      throw new InputException("There is no file " + name + ". Check the path.");
    } else if (Files.isDirectory(file)) {
      throw new InputException(name + " is a folder. Name a file in it.");
    } else if (!Files.isReadable(file)) {
      throw new InputException(name + " may not be read. Check its permissions.");
    }
    // Unlike a channel's stream, this one also works on a named pipe.
    return new FileInputStream(file.toFile());
  }

  private static DataSet unpackAndRead(DataRequest request, InputStream raw) throws IOException {
    InputStream bytes = new BufferedInputStream(raw);
    boolean packed = signature(bytes).startsWith(GZIP);
    if (packed) {
      bytes = new BufferedInputStream(Gzip.unpack(bytes, request.name()));
    }
    String signature = signature(bytes);
    if (signature.equals(OLD_OFFICE)) {
      throw new InputException(
          request.name()
              + " is an old xls workbook, or one with a password. Save it as xlsx without a password, or as CSV.");
    } else if (!signature.equals(ZIP)) {
      return readText(request, bytes);
    } else if (!packed
        && request.stream() == null
        && Files.isRegularFile(request.options().get(FILE))) {
      return readWorkbook(request, request.options().get(FILE));
    }
    // A zip archive has its directory at the end, so it cannot be streamed.
    Path copy = Files.createTempFile("rankstat", ".xlsx");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        bytes.transferTo(out);
      }
      return readWorkbook(request, copy);
    } finally {
      Files.delete(copy);
    }
  }

  private static String signature(InputStream bytes) throws IOException {
    bytes.mark(4);
    String signature = new String(bytes.readNBytes(4), StandardCharsets.ISO_8859_1);
    bytes.reset();
    return signature;
  }

  private static DataSet readText(DataRequest request, InputStream bytes) throws IOException {
    if (request.options().has(SHEET)) {
      throw new InputException(
          request.name()
              + " is not a workbook. Leave out "
              + request.options().say("%s", SHEET)
              + ".");
    }
    List<String> warnings = new ArrayList<>();
    return SampleReader.read(request, new DelimitedText(request, bytes, warnings), warnings);
  }

  private static DataSet readWorkbook(DataRequest request, Path file) throws IOException {
    List<String> warnings = new ArrayList<>();
    try (RowSource sheet = Workbook.open(file, request, warnings)) {
      return SampleReader.read(request, sheet, warnings);
    }
  }
}
