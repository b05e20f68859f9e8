package org.ihdde.solver.internal.frame;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.spi.code.GeneratedProgram;
import org.ihdde.solver.spi.code.Generator;
import org.ihdde.solver.spi.code.Program;
import org.jspecify.annotations.Nullable;

/**
 * The code that has been generated for a problem, which all its runs share. Generating it takes
 * some milliseconds, so it is made only for work that has been done many times without it. It gives
 * the same bits as the general code, so no result shows when that was.
 */
public final class ProgramStore {

  /** Writes the programs for one job. */
  public interface Writer {
    List<Program> write();
  }

  /** The programs for one job. */
  public final class Entry {
    /** Threads may lose some of each other's counts, which only delays the code. */
    private int uses;

    private volatile GeneratedProgram @Nullable [] programs;

    /** Counts a use, and returns the programs if they are worth having. */
    public GeneratedProgram @Nullable [] use(Writer writer, int arrays) {
      GeneratedProgram[] known = programs;
      return known != null || ++uses <= generator.breakEven() ? known : generate(writer, arrays);
    }

    private synchronized GeneratedProgram[] generate(Writer writer, int arrays) {
      GeneratedProgram[] made = programs;
      if (made == null) {
        made =
            generator
                .generate(writer.write(), arrays)
                .load(GeneratedProgram.class)
                .toArray(new GeneratedProgram[0]);
        programs = made;
      }
      return made;
    }
  }

  private final Generator generator;
  private final Map<Object, Entry> entries = new HashMap<>();

  ProgramStore(Generator generator) {
    this.generator = generator;
  }

  /** Returns the entry of a job, which any constant may stand for. */
  public synchronized Entry entry(Object job) {
    Entry known = entries.get(job);
    if (known == null) {
      known = new Entry();
      entries.put(job, known);
    }
    return known;
  }

  /** Returns scratch space that is enough for some programs; the given one if that is. */
  public static double[] scratch(GeneratedProgram[] programs, double[] given) {
    int length = 0;
    for (GeneratedProgram program : programs) {
      length = Math.max(length, program.scratch());
    }
    return length > given.length ? new double[length] : given;
  }
}
