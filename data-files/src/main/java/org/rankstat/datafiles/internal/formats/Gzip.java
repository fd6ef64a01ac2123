package org.rankstat.datafiles.internal.formats;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.rankstat.datafiles.internal.Limits;

/**
 * Unpacks gzip within the limit. The JDK's reader would not do: on a pipe it can stop after one
 * member of several, and it ignores a damaged one.
 */
final class Gzip extends FilterInputStream {
  private final GzipCompressorInputStream members;
  private final String name;
  private long unpacked;

  private Gzip(GzipCompressorInputStream members, String name) {
    super(members);
    this.members = members;
    this.name = name;
  }

  /** The stream is meant to be read through a buffer. */
  static InputStream unpack(InputStream packed, String name) throws IOException {
    try {
      return new Gzip(
          GzipCompressorInputStream.builder()
              .setInputStream(packed)
              .setDecompressConcatenated(true)
              .get(),
          name);
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      int count = members.read(target, offset, length);
      unpacked += count;
      Limits.checkUnpacked(name, unpacked, members.getCompressedCount());
      return count;
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private static IOException damaged(IOException cause) {
    return new IOException("its gzip data is cut short or damaged", cause);
  }
}
