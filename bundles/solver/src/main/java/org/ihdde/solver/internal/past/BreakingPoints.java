package org.ihdde.solver.internal.past;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.BitSet;

/** The breaking points so far, in the order of time. Number 0 is the start. */
public final class BreakingPoints {
  private static final int SHIFT = 5;
  private static final int MASK = (1 << SHIFT) - 1;

  private final Chunks<BreakingPoint[]> chunks;
  private long end;

  public BreakingPoints() {
    this(new Chunks<>(0), 0);
  }

  private BreakingPoints(Chunks<BreakingPoint[]> chunks, long end) {
    this.chunks = chunks;
    this.end = end;
  }

  /** Returns the oldest point that is still kept. */
  public long first() {
    return chunks.first() << SHIFT;
  }

  /** Returns the number that the next point will have. */
  public long end() {
    return end;
  }

  public BreakingPoint get(long index) {
    return chunks.get(index >> SHIFT)[(int) (index & MASK)];
  }

  void append(BreakingPoint point) {
    if (end >> SHIFT == chunks.end()) {
      chunks.add(new BreakingPoint[MASK + 1]);
    }
    chunks.get(end >> SHIFT)[(int) (end & MASK)] = point;
    end++;
  }

  /** Forgets whole chunks of points before a time. */
  void dropBefore(double t) {
    while (chunks.first() + 1 < chunks.end() && get(first() + MASK + 1).time() < t) {
      chunks.dropFirst();
    }
  }

  /** Returns a view of the points so far, which later ones do not change. */
  public BreakingPoints share() {
    return new BreakingPoints(chunks.share(), end);
  }

  /** Returns a list that goes on from this view. */
  public BreakingPoints fork() {
    return new BreakingPoints(chunks.fork(BreakingPoint[]::clone), end);
  }

  public void write(DataOutput out) throws IOException {
    out.writeLong(first());
    out.writeLong(end);
    for (long index = first(); index < end; index++) {
      BreakingPoint point = get(index);
      out.writeDouble(point.time());
      out.writeLong(point.segment());
      out.writeInt(point.order());
      out.writeInt(point.generation());
      writeSet(point.jumped(), out);
      writeSet(point.kinked(), out);
    }
  }

  public static BreakingPoints read(DataInput in, int variables) throws IOException {
    long first = in.readLong();
    long end = in.readLong();
    BreakingPoints points = new BreakingPoints(new Chunks<>(first >> SHIFT), first);
    while (points.end < end) {
      points.append(
          new BreakingPoint(
              in.readDouble(),
              in.readLong(),
              in.readInt(),
              in.readInt(),
              readSet(in, variables),
              readSet(in, variables)));
    }
    return points;
  }

  private static void writeSet(BitSet set, DataOutput out) throws IOException {
    byte[] bytes = set.toByteArray();
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static BitSet readSet(DataInput in, int variables) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > variables) {
      throw new IOException("a breaking point names variables that the model lacks");
    }
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return BitSet.valueOf(bytes);
  }
}
