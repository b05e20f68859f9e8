package org.ihdde.fmu.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The libraries that go into an FMU. */
final class Libraries {
  /** The engine gains a fifth from the highest level. A model has no loops, and gains nothing. */
  static final String OPTIMIZATION = "-O3";

  private Libraries() {}

  /** Returns those that the build has made. They run any model from its tapes. */
  static Map<Platform, byte[]> prebuilt() throws IOException {
    Map<Platform, byte[]> libraries = new EnumMap<>(Platform.class);
    for (Platform platform : Platform.values()) {
      if (Parts.has(platform.part())) {
        libraries.put(platform, Parts.read(platform.part()));
      }
    }
    return libraries;
  }

  /** Builds a model into a library for each platform that has a compiler, and keeps the others. */
  static Map<Platform, byte[]> compiled(Sources sources, Consumer<String> notes)
      throws IOException {
    List<Toolchain> toolchains = Toolchain.installed();
    if (toolchains.isEmpty()) {
      throw new IOException(
          "compiling the model needs a C compiler, and there is no cc, gcc or clang on the PATH");
    }
    Map<Platform, byte[]> libraries = prebuilt();
    for (Platform platform : libraries.keySet()) {
      if (toolchains.stream().noneMatch(each -> each.platform() == platform)) {
        notes.accept(
            "there is no C compiler for "
                + platform.tuple()
                + ", so there the model is interpreted");
      }
    }
    for (Toolchain toolchain : toolchains) {
      libraries.put(toolchain.platform(), build(toolchain, sources));
    }
    return libraries;
  }

  private static byte[] build(Toolchain toolchain, Sources sources) throws IOException {
    try (Workspace workspace = new Workspace()) {
      sources.writeTo(workspace);
      String engine = toolchain.platform().enginePart();
      if (Parts.has(engine)) {
        Files.write(workspace.resolve("engine.o"), Parts.read(engine));
      } else {
        toolchain.compile(workspace, "engine", OPTIMIZATION);
      }
      toolchain.compile(workspace, "model", "-O2");
      return toolchain.link(workspace);
    }
  }
}
