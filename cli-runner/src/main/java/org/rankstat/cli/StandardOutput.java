package org.rankstat.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** The process's standard output. Unlike {@code System.out} it reports a failure to write. */
final class StandardOutput extends OutputStream {
  private final FileOutputStream target;

  /** The reader has gone, as {@code head} does when it has enough. */
  static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;

    ClosedPipeException(IOException cause) {
      super(cause);
    }
  }

  StandardOutput(FileOutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      throw isPipe() ? new ClosedPipeException(e) : e;
    }
  }

  /** The system's messages are translated, so a pipe is known by having no position. */
  private boolean isPipe() {
    try {
      return target.getChannel().position() < 0;
    } catch (IOException noPosition) {
      return target.getChannel().isOpen();
    }
  }
}
