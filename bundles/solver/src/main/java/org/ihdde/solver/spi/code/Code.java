package org.ihdde.solver.spi.code;

import java.util.ArrayList;
import java.util.List;

/**
 * Class files, and the routines in them.
 *
 * @param classes subclasses of one kind of {@link Routine}, named by {@link #className}
 */
public record Code(List<byte[]> classes, List<Entry> entries) {
  private static final String PREFIX = "IhddeModel";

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

  /** Returns a routine for each entry. Their classes are collected once the routines are unused. */
  <T extends Routine> List<T> load(Class<T> kind) {
    Loader loader = new Loader(classes);
    Routine[] prototypes = new Routine[classes.size()];
    List<T> routines = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      if (prototypes[entry.type()] == null) {
        prototypes[entry.type()] = loader.instantiate(className(entry.type()));
      }
      routines.add(kind.cast(prototypes[entry.type()].select(entry)));
    }
    return routines;
  }

  /** Its parent is this bundle's loader, so generated code finds its base classes in OSGi too. */
  private static final class Loader extends ClassLoader {
    private final List<byte[]> classes;

    Loader(List<byte[]> classes) {
      super(Routine.class.getClassLoader());
      this.classes = classes;
    }

    Routine instantiate(String name) {
      try {
        return loadClass(name).asSubclass(Routine.class).getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot load the model's code", e);
      }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith(PREFIX)) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = classes.get(Integer.parseInt(name.substring(PREFIX.length())));
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
