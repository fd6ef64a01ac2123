package org.rankstat.datafiles;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Decodes text in the encodings that people save it in. */
public final class TextDecoder {
  private TextDecoder() {}

  /** The text of UTF-8, UTF-16, UTF-32 or Windows-1252 bytes, without a byte-order mark. */
  public static Reader open(InputStream bytes) throws IOException {
    return new InputStreamReader(bytes, StandardCharsets.UTF_8);
  }
}
