package org.ihdde.solver.spi.code;

import java.util.List;

/** Makes code for the solver while it runs. An FMU has no generator. */
public interface Generator {
  /**
   * Returns a {@link GeneratedProgram} for each program.
   *
   * @param arrays how many they are run on, the scratch space included
   */
  Code generate(List<Program> programs, int arrays);

  /**
   * Returns how often a job must have been done without code before making some is likely to pay.
   */
  int breakEven();
}
