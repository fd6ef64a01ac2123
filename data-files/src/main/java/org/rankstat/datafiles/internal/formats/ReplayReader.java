package org.rankstat.datafiles.internal.formats;

import java.io.IOException;
import java.io.Reader;

/**
 * Reads text that was already taken from a reader, then the rest, then a last line of its own.
 * FastCSV lets the end of a file close a quote, which would hide every row after a stray one;
 * finding that line inside a quoted cell gives it away.
 */
final class ReplayReader extends Reader {
  private static final char END = '.';

  private final Reader rest;
  private String text;
  private int position;
  private boolean restEnded;
  private boolean exhausted;

  ReplayReader(String taken, int start, Reader rest) {
    this.rest = rest;
    text = taken;
    position = start;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (position == text.length()) {
      if (restEnded) {
        exhausted = true;
        return -1;
      }
      int count = rest.read(target, offset, length);
      if (count >= 0) {
        return count;
      }
      restEnded = true;
      text = "\n" + END;
      position = 0;
    }
    int count = Math.min(length, text.length() - position);
    text.getChars(position, position + count, target, offset);
    position += count;
    return count;
  }

  /** The parser asks past the end only to finish the added line, so no text can pass for that. */
  boolean isExhausted() {
    return exhausted;
  }

  @Override
  public void close() throws IOException {
    rest.close();
  }
}
