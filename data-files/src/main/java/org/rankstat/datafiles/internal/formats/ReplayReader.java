package org.rankstat.datafiles.internal.formats;

import java.io.IOException;
import java.io.Reader;

/**
 * Reads text that was already taken from a reader, then the rest, then a last line that holds only
 * {@link #END}. FastCSV lets the end of a file close a quote, which would hide every row after a
 * stray one; finding the mark inside a quoted cell gives that away.
 */
final class ReplayReader extends Reader {
  /** Not a character, by the Unicode standard. */
  static final char END = 0xFFFF;

  private final Reader rest;
  private String text;
  private int position;
  private boolean restEnded;

  ReplayReader(String taken, int start, Reader rest) {
    this.rest = rest;
    text = taken;
    position = start;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (position == text.length()) {
      if (restEnded) {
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

  @Override
  public void close() throws IOException {
    rest.close();
  }
}
