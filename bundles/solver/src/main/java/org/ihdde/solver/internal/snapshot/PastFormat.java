package org.ihdde.solver.internal.snapshot;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.past.BreakingPoint;
import org.ihdde.solver.internal.past.HeldSurface;
import org.ihdde.solver.internal.past.HeldSurfaces;
import org.ihdde.solver.internal.past.History;
import org.ihdde.solver.internal.past.Polynomials;

/**
 * The history and the breaking points in a saved state. Both speak of <em>columns</em>: the
 * variables whose past was kept. A later compiler may keep fewer of them, in another order.
 */
final class PastFormat {
  /** For each column of this problem, the stored one. */
  private final int[] stored;

  private final int storedColumns;

  /** Prepares to read columns that stand for the given variables. */
  PastFormat(Structure structure, int[] variables) throws IOException {
    storedColumns = variables.length;
    stored = new int[structure.remembered().length];
    Arrays.fill(stored, -1);
    for (int c = 0; c < variables.length; c++) {
      if (structure.column(variables[c]) >= 0) {
        stored[structure.column(variables[c])] = c;
      }
    }
    for (int column : stored) {
      Fields.require(column >= 0);
    }
  }

  static void write(History history, DataOutput out) throws IOException {
    out.writeLong(history.first());
    out.writeLong(history.end());
    for (long segment = history.first(); segment < history.end(); segment++) {
      out.writeDouble(history.start(segment));
      out.writeDouble(history.until(segment));
      out.writeDouble(history.size(segment));
      out.writeDouble(1 / history.size(segment));
      for (int i = 0; i < history.columns() * Polynomials.TERMS; i++) {
        out.writeDouble(history.data(segment)[history.offset(segment, 0) + i]);
      }
    }
  }

  History readHistory(DataInputStream in) throws IOException {
    return readHistory(in, stored, storedColumns);
  }

  static History readShares(DataInputStream in) throws IOException {
    return readHistory(in, new int[] {0}, 1);
  }

  private static History readHistory(DataInputStream in, int[] stored, int storedColumns)
      throws IOException {
    long first = in.readLong();
    long end = in.readLong();
    Fields.require(first >= 0 && first <= end);
    History history = History.from(first, stored.length);
    double[] row = new double[storedColumns * Polynomials.TERMS];
    for (long next = first; next < end; next++) {
      double start = in.readDouble();
      double until = in.readDouble();
      double size = in.readDouble();
      in.readDouble();
      for (int i = 0; i < row.length; i++) {
        row[i] = in.readDouble();
      }
      // The history begins with a whole chunk, which empty copies of the first segment fill up.
      while (history.end() <= next) {
        long segment = history.append(start, history.end() < next ? start : until, size);
        for (int c = 0; c < stored.length; c++) {
          System.arraycopy(
              row,
              stored[c] * Polynomials.TERMS,
              history.data(segment),
              history.offset(segment, c),
              Polynomials.TERMS);
        }
      }
    }
    return history;
  }

  static void write(BreakingPoint point, DataOutput out) throws IOException {
    out.writeDouble(point.time());
    out.writeLong(point.segment());
    out.writeInt(point.order());
    out.writeInt(point.generation());
    writeColumns(point.jumped(), out);
    writeColumns(point.kinked(), out);
  }

  BreakingPoint readPoint(DataInputStream in) throws IOException {
    return new BreakingPoint(
        in.readDouble(),
        in.readLong(),
        in.readInt(),
        in.readInt(),
        readColumns(in),
        readColumns(in));
  }

  static void write(HeldSurfaces held, DataOutput out) throws IOException {
    out.writeBoolean(held.changed());
    out.writeLong(held.firstShare());
    out.writeInt(held.surfaces().size());
    for (HeldSurface surface : held.surfaces()) {
      out.writeInt(surface.number());
      out.writeBoolean(surface.slides());
      out.writeInt(surface.side());
      Fields.writeNumbers(surface.normal(), out);
      out.writeDouble(surface.miss());
      out.writeDouble(surface.share());
    }
  }

  HeldSurfaces readHeld(DataInputStream in) throws IOException {
    boolean changed = in.readBoolean();
    long firstShare = in.readLong();
    List<HeldSurface> surfaces = new ArrayList<>();
    for (int left = Fields.readCount(in); left > 0; left--) {
      surfaces.add(
          new HeldSurface(
              in.readInt(),
              in.readBoolean(),
              in.readInt(),
              readNormal(in),
              in.readDouble(),
              in.readDouble()));
    }
    return new HeldSurfaces(surfaces, firstShare, changed);
  }

  private double[] readNormal(DataInputStream in) throws IOException {
    double[] read = Fields.readNumbers(in, storedColumns);
    double[] normal = new double[stored.length];
    for (int c = 0; c < stored.length; c++) {
      normal[c] = read[stored[c]];
    }
    return normal;
  }

  static void writeColumns(BitSet set, DataOutput out) throws IOException {
    byte[] bytes = set.toByteArray();
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  BitSet readColumns(DataInputStream in) throws IOException {
    byte[] bytes = new byte[Fields.readCount(in)];
    in.readFully(bytes);
    BitSet read = BitSet.valueOf(bytes);
    BitSet columns = new BitSet();
    for (int c = 0; c < stored.length; c++) {
      columns.set(c, read.get(stored[c]));
    }
    return columns;
  }
}
