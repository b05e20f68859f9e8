package org.ihdde.model.internal.xmi;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.ihdde.model.internal.source.Limits;

/** Fails once more has been read than an XMI file may hold. */
final class BoundedStream extends FilterInputStream {
  /** The stream went past the limit. */
  static final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1;
  }

  private long left = Limits.XMI_BYTES;

  BoundedStream(InputStream contents) {
    super(contents);
  }

  @Override
  public int read() throws IOException {
    int next = super.read();
    take(next < 0 ? 0 : 1);
    return next;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    take(Math.max(count, 0));
    return count;
  }

  private void take(int count) throws TooLargeException {
    left -= count;
    if (left < 0) {
      throw new TooLargeException();
    }
  }
}
