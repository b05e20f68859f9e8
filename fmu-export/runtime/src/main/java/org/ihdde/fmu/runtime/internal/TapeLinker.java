package org.ihdde.fmu.runtime.internal;

import java.util.List;
import java.util.function.IntFunction;
import org.ihdde.fmu.runtime.Tape;
import org.ihdde.solver.spi.code.GeneratedKernel;
import org.ihdde.solver.spi.code.GeneratedLinearization;
import org.ihdde.solver.spi.code.Linker;
import org.ihdde.solver.spi.code.Routine;

/** Makes routines of tapes. Each has its registers, which the single thread of an FMU allows. */
final class TapeLinker implements Linker {
  @Override
  public IntFunction<Routine> link(List<byte[]> units, Class<? extends Routine> kind) {
    return unit -> {
      Player player = new Player(Tape.fromBytes(units.get(unit)));
      return kind == GeneratedKernel.class ? new TapeKernel(player) : new TapeLinearization(player);
    };
  }

  private static final class TapeKernel extends GeneratedKernel {
    private final Player player;

    TapeKernel(Player player) {
      this.player = player;
    }

    @Override
    public void evaluate(double[] frame, double[] out) {
      player.play(frame, out, out);
    }
  }

  private static final class TapeLinearization extends GeneratedLinearization {
    private final Player player;

    TapeLinearization(Player player) {
      this.player = player;
    }

    @Override
    public void evaluate(double[] frame, double[] out, double[] partials) {
      player.play(frame, out, partials);
    }
  }

  private static final class Player {
    private final int number;
    private final int[] code;
    private final int frameLength;
    private final int resultsLength;
    private final int partialsLength;
    private final int literals;
    private final double[] registers;

    Player(Tape tape) {
      number = tape.number();
      code = tape.code();
      frameLength = tape.lengths()[Tape.FRAME];
      resultsLength = tape.lengths()[Tape.RESULTS];
      partialsLength = tape.lengths()[Tape.PARTIALS];
      literals = tape.literals().length;
      registers = new double[literals + tape.lengths()[Tape.REGISTERS]];
      for (int i = 0; i < literals; i++) {
        registers[literals - 1 - i] = tape.literals()[i];
      }
    }

    /** Checks the bounds once, for all that C will do. */
    void play(double[] frame, double[] out, double[] partials) {
      if (frame.length < frameLength
          || out.length < resultsLength
          || partials.length < partialsLength) {
        throw new ArrayIndexOutOfBoundsException();
      }
      run(number, code, registers, literals, frame, out, partials);
    }
  }

  private static native void run(
      int number,
      int[] code,
      double[] registers,
      int literals,
      double[] frame,
      double[] out,
      double[] partials);
}
