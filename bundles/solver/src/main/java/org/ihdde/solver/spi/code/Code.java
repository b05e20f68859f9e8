package org.ihdde.solver.spi.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Class files, or what an exporter has made of them, and the routines in them.
 *
 * @param classes subclasses of one kind of {@link Routine}, named by {@link #className}
 */
public record Code(List<byte[]> classes, List<Entry> entries, Linker linker) {
  static final String PREFIX = "IhddeModel";

  /** Takes class files. */
  public Code(List<byte[]> classes, List<Entry> entries) {
    this(classes, entries, new ClassLinker());
  }

  /**
   * Where a routine is.
   *
   * @param type the position of its class
   * @param index its {@link Routine#entry}
   */
  public record Entry(int type, int index, int scratch) {}

  /** Returns the name that the class at a position must have. */
  public static String className(int type) {
    return PREFIX.concat(Integer.toString(type));
  }

  /** Returns a routine for each entry. */
  public <T extends Routine> List<T> load(Class<T> kind) {
    IntFunction<Routine> units = linker.link(classes, kind);
    Routine[] prototypes = new Routine[classes.size()];
    List<T> routines = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      if (prototypes[entry.type()] == null) {
        prototypes[entry.type()] = units.apply(entry.type());
      }
      routines.add(kind.cast(prototypes[entry.type()].select(entry)));
    }
    return routines;
  }
}
