package org.ihdde.solver.spi.code;

import java.util.List;
import java.util.function.IntFunction;

/** Makes the units of a {@link Code} run: class files in a JVM, and tapes in an FMU. */
public interface Linker {
  /** Returns what makes, from the position of a unit, a routine of the given kind for it. */
  IntFunction<Routine> link(List<byte[]> units, Class<? extends Routine> kind);
}
