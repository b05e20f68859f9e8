package org.ihdde.fmu.runtime.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Loads the solver and the bridge from memory, so that they outlive the folder that a master
 * unpacked them to, and sees nothing of the host's class path. The C side defines this class from
 * its one class file: it can have no nested class, and use no other class of ours.
 */
public final class EngineLoader extends ClassLoader {
  private final Map<String, byte[]> files = new HashMap<>();

  private EngineLoader(byte[] jar) throws IOException {
    super("ihdde-fmu", null);
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    }
  }

  /** Returns the class {@code Bridge} of a jar. */
  public static Class<?> bridge(byte[] jar) throws IOException, ClassNotFoundException {
    return new EngineLoader(jar).loadClass("org.ihdde.fmu.runtime.internal.Bridge");
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] code = files.get(name.replace('.', '/').concat(".class"));
    if (code == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, code, 0, code.length);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    byte[] content = files.get(name);
    return content == null ? null : new ByteArrayInputStream(content);
  }
}
