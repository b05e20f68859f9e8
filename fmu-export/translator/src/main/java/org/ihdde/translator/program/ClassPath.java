package org.ihdde.translator.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads classes. Those in {@code java} come from our class library, and never from the JDK. */
public final class ClassPath implements AutoCloseable {
  private static final String LIBRARY = "/org/ihdde/translator/library/";

  private final URLClassLoader files;
  private final Pattern omitted;
  private final Map<String, ClassNode> known = new HashMap<>();

  public ClassPath(List<Path> entries, Pattern omitted) throws IOException {
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries.get(i).toUri().toURL();
    }
    files = new URLClassLoader(urls, null);
    this.omitted = omitted;
  }

  ClassNode get(String name) {
    return known.computeIfAbsent(name, this::read);
  }

  /** Adds a class that the translator has made. */
  void define(ClassNode made) {
    known.put(made.name, made);
  }

  private ClassNode read(String name) {
    URL file = locate(name);
    if (file == null) {
      throw Refusal.missing(name);
    }
    ClassNode node = new ClassNode();
    try (InputStream in = file.openStream()) {
      new ClassReader(in).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    node.methods.removeIf(method -> omitted.matcher(name + "." + method.name).matches());
    return node;
  }

  private @Nullable URL locate(String name) {
    return name.startsWith("java/")
        ? ClassPath.class.getResource(LIBRARY + name + ".class")
        : files.findResource(name + ".class");
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
