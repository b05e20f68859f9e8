package org.ihdde.fmu.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** A C compiler, which takes the options of gcc, and the platform that it builds for. */
record Toolchain(Platform platform, String compiler) {
  private static final Duration PATIENCE = Duration.ofMinutes(30);
  private static final String ELF = " -fPIC -fno-asynchronous-unwind-tables -fno-unwind-tables";
  private static final String LIBRARY = "library.bin";

  /** Returns those on the PATH, with that for this machine first. */
  static List<Toolchain> installed() throws IOException {
    Map<Platform, Toolchain> found = new LinkedHashMap<>();
    for (Toolchain each :
        List.of(
            new Toolchain(Platform.host(), "cc"),
            new Toolchain(Platform.host(), "gcc"),
            new Toolchain(Platform.host(), "clang"),
            new Toolchain(Platform.X86_64_WINDOWS, "x86_64-w64-mingw32-gcc"),
            new Toolchain(Platform.X86_64_LINUX, "x86_64-linux-gnu-gcc"),
            new Toolchain(Platform.AARCH64_LINUX, "aarch64-linux-gnu-gcc"))) {
      if (each.isOnPath()) {
        found.putIfAbsent(each.platform, each);
      }
    }
    return List.copyOf(found.values());
  }

  private boolean isOnPath() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
        .anyMatch(
            folder ->
                new File(folder, compiler).canExecute()
                    || new File(folder, compiler + ".exe").canExecute());
  }

  /** Returns the options for compiling, but for the level of optimization. */
  List<String> options() {
    String own =
        switch (platform) {
          case X86_64_LINUX -> ELF + " -DIHDDE_FIRST_GLIBC=\"2.2.5\"";
          case AARCH64_LINUX -> ELF + " -DIHDDE_FIRST_GLIBC=\"2.17\"";
          default -> "";
        };
    // A failed stack check would end the master's process.
    return words(
        "-std=c11 -ffp-contract=off -fno-math-errno -fno-stack-protector -U_FORTIFY_SOURCE" + own);
  }

  /** Compiles the workspace's {@code name.c} to {@code name.o}. */
  void compile(Workspace workspace, String name, String optimization) throws IOException {
    List<String> arguments = new ArrayList<>(options());
    arguments.addAll(words(optimization + " -c " + name + ".c -o " + name + ".o"));
    run(workspace, arguments);
  }

  /** Links the workspace's engine and model, and returns the library. */
  byte[] link(Workspace workspace) throws IOException {
    String options =
        switch (platform) {
          case X86_64_LINUX, AARCH64_LINUX ->
              "-shared -s -nostartfiles -Wl,-z,defs,-z,relro,-z,now -lm";
          case X86_64_WINDOWS, AARCH64_WINDOWS ->
              "-shared -s -static-libgcc -Wl,--no-insert-timestamp";
          case X86_64_DARWIN, AARCH64_DARWIN -> "-dynamiclib";
        };
    run(workspace, words("engine.o model.o -o " + LIBRARY + " " + options));
    return Files.readAllBytes(workspace.resolve(LIBRARY));
  }

  private void run(Workspace workspace, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(compiler));
    command.addAll(arguments);
    Workspace.Exit exit = workspace.run(command, PATIENCE);
    if (!exit.succeeded()) {
      throw new IOException(
          compiler + " cannot build for " + platform.tuple() + ": " + exit.output());
    }
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
