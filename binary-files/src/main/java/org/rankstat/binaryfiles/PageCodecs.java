package org.rankstat.binaryfiles;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.rankstat.options.Messages;

/** Unpacks Parquet's pages. The library's own codecs need Hadoop or native code. */
record PageCodecs(String source) implements CompressionCodecFactory {
  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return switch (codec) {
      case UNCOMPRESSED -> (Unpacker) (packed, size) -> packed;
      case SNAPPY -> through(new SnappyDecompressor());
      case ZSTD -> through(new ZstdDecompressor());
      case LZ4_RAW -> through(new Lz4Decompressor());
      case GZIP -> (Unpacker) PageCodecs::gunzip;
      default ->
          throw Messages.refusal(
              "%s is compressed with %s, which is not supported. Write it again with snappy, zstd, gzip or lz4.",
              source, codec);
    };
  }

  private static Unpacker through(Decompressor codec) {
    return (packed, size) -> {
      byte[] input = packed.toInputStream().readAllBytes();
      byte[] page = new byte[size];
      // A page of nothing but nulls may have no data, and then nothing is packed.
      int length = size == 0 ? 0 : codec.decompress(input, 0, input.length, page, 0, size);
      return checked(page, length == size);
    };
  }

  private static BytesInput gunzip(BytesInput packed, int size) throws IOException {
    if (size == 0) {
      return BytesInput.empty();
    }
    try (InputStream in = new GZIPInputStream(packed.toInputStream())) {
      byte[] page = in.readNBytes(size);
      return checked(page, page.length == size && in.read() < 0);
    }
  }

  private static BytesInput checked(byte[] page, boolean fits) throws IOException {
    if (!fits) {
      throw new IOException("A page does not have the size that it declares.");
    }
    return BytesInput.from(page);
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    throw new UnsupportedOperationException("Nothing is written.");
  }

  @Override
  public void release() {}

  private interface Unpacker extends BytesInputDecompressor {
    @Override
    default void decompress(ByteBuffer input, int packedSize, ByteBuffer output, int size) {
      throw new UnsupportedOperationException("Pages are kept on the heap.");
    }

    @Override
    default void release() {}
  }
}
