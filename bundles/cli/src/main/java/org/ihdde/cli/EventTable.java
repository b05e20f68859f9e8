package org.ihdde.cli;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.ihdde.io.CsvWriter;
import org.ihdde.solver.Discontinuity;

/**
 * Writes the discontinuities of a run in the order of time. Those in the history are found late, so
 * they wait in memory while the others, which may be millions, wait in a temporary file.
 */
final class EventTable implements Consumer<Discontinuity>, Closeable {
  private final OutputStream out;
  private final List<Discontinuity> initial = new ArrayList<>();
  private final FileChannel spool;
  private final CsvWriter later;

  EventTable(OutputStream out) throws IOException {
    this.out = out;
    spool = FileChannel.open(Files.createTempFile("ihdde", null), READ, WRITE, DELETE_ON_CLOSE);
    later = new CsvWriter(Channels.newOutputStream(spool));
  }

  @Override
  public void accept(Discontinuity discontinuity) {
    if (discontinuity.kind() == Discontinuity.Kind.INITIAL) {
      initial.add(discontinuity);
      return;
    }
    try {
      write(discontinuity, later);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write a temporary file: " + e.getMessage(), e);
    }
  }

  void finish() throws IOException {
    CsvWriter head = new CsvWriter(out);
    head.row(List.of("time", "order", "kind", "cause", "parent"));
    initial.sort(Comparator.comparingDouble(Discontinuity::time));
    for (Discontinuity discontinuity : initial) {
      write(discontinuity, head);
    }
    head.flush();
    later.flush();
    Channels.newInputStream(spool.position(0)).transferTo(out);
  }

  private static void write(Discontinuity discontinuity, CsvWriter csv) throws IOException {
    csv.number(discontinuity.time())
        .number(discontinuity.order())
        .text(discontinuity.kind().name().toLowerCase(Locale.ROOT))
        .text(discontinuity.cause())
        .numberOrEmpty(discontinuity.parent())
        .endRow();
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
