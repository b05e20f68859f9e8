package org.ihdde.solver.spi.code;

import java.util.List;
import java.util.function.IntFunction;

/** Defines class files. Their classes are collected once their routines are unused. */
public final class ClassLinker implements Linker {
  @Override
  public IntFunction<Routine> link(List<byte[]> units, Class<? extends Routine> kind) {
    return new Loader(units);
  }

  /** Its parent is this bundle's loader, so generated code finds its base classes in OSGi too. */
  private static final class Loader extends ClassLoader implements IntFunction<Routine> {
    private final List<byte[]> classes;

    Loader(List<byte[]> classes) {
      super(Routine.class.getClassLoader());
      this.classes = classes;
    }

    @Override
    public Routine apply(int unit) {
      String name = Code.className(unit);
      try {
        return loadClass(name).asSubclass(Routine.class).getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot load the model's code", e);
      }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith(Code.PREFIX)) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = classes.get(Integer.parseInt(name.substring(Code.PREFIX.length())));
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
