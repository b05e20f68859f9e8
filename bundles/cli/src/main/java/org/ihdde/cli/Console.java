package org.ihdde.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.ihdde.solver.Monitor;
import org.jspecify.annotations.Nullable;

/** Standard output for the result, and standard error for messages and progress. */
final class Console {
  private static final long NANOS_BEFORE_PROGRESS = 700_000_000;
  private static final long NANOS_BETWEEN_UPDATES = 100_000_000;
  private static final int BAR = 30;

  private final OutputStream out;
  private final PrintWriter err;
  private final boolean terminal;
  private int progressWidth;
  private long nextUpdate;
  private boolean readerHasLeft;
  private boolean outlastsReader;

  /** Shows progress only if standard error is a terminal. */
  Console(OutputStream out, OutputStream err, boolean terminal) {
    this.out = new Result(out);
    this.err = new PrintWriter(err, true, UTF_8);
    this.terminal = terminal;
  }

  OutputStream out() {
    return out;
  }

  PrintWriter outText() {
    return new PrintWriter(out, true, UTF_8);
  }

  PrintWriter errText() {
    return err;
  }

  /** Writes a line of the result. */
  void print(String line) throws IOException {
    out.write((line + "\n").getBytes(UTF_8));
  }

  synchronized void say(String line) {
    clearProgress();
    err.println(line);
  }

  void note(String sentence) {
    say("note: " + sentence);
  }

  void error(@Nullable String sentence) {
    say("error: " + sentence);
  }

  /** Returns whether the work was ended by the reader of a pipe, such as {@code head}. */
  boolean endedByReader() {
    return readerHasLeft && !outlastsReader;
  }

  /** Goes on without standard output if its reader leaves, since there are files to write. */
  void outlastReader() {
    outlastsReader = true;
  }

  /** Returns a monitor that draws a bar once the work has lasted a moment. */
  Monitor progress() {
    if (!terminal) {
      return Monitor.NONE;
    }
    long start = System.nanoTime();
    nextUpdate = start + NANOS_BEFORE_PROGRESS;
    return fraction -> {
      update(fraction, start);
      return true;
    };
  }

  private synchronized void update(double fraction, long start) {
    long now = System.nanoTime();
    if (now - nextUpdate < 0) {
      return;
    }
    nextUpdate = now + NANOS_BETWEEN_UPDATES;
    double done = fraction > 0 ? Math.min(1, fraction) : 0;
    String bar = "#".repeat((int) (done * BAR));
    String line = "[" + bar + " ".repeat(BAR - bar.length()) + "] " + (int) (100 * done) + " %";
    if (done >= 0.01) {
      line += ", about " + Math.round((now - start) / 1e9 * (1 - done) / done) + " s left";
    }
    progressWidth = Math.max(progressWidth, line.length());
    err.print("\r" + line + " ".repeat(progressWidth - line.length()));
    err.flush();
  }

  synchronized void clearProgress() {
    if (progressWidth > 0) {
      err.print("\r" + " ".repeat(progressWidth) + "\r");
      err.flush();
      progressWidth = 0;
      nextUpdate = System.nanoTime();
    }
  }

  /** Keeps rows and the bar apart where they share a terminal. */
  private final class Result extends OutputStream {
    private final OutputStream stream;

    Result(OutputStream stream) {
      this.stream = stream;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      clearProgress();
      try {
        if (!readerHasLeft) {
          stream.write(bytes, offset, length);
        }
      } catch (IOException e) {
        readerHasLeft = String.valueOf(e.getMessage()).contains("pipe");
        if (!readerHasLeft || !outlastsReader) {
          throw new IOException("cannot write the result: " + e.getMessage(), e);
        }
      }
    }
  }
}
