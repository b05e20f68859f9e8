package org.ihdde.fmu.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.ihdde.fmu.runtime.Token;

/**
 * Run by {@code parts.xml}: builds the libraries that the exporter holds, unless they are fresh.
 */
public final class Prebuild {
  private final Path parts;
  private final byte[] archive;
  private final String optimization;

  private Prebuild(Path parts, String optimization) throws IOException {
    this.parts = parts;
    this.optimization = optimization;
    archive = Files.readAllBytes(parts.resolve(Sources.PART));
  }

  /** Takes the folder of the parts, and "true" to build only for this machine, unoptimized. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    boolean quick = Boolean.parseBoolean(arguments[1]);
    List<Toolchain> toolchains = Toolchain.installed();
    if (toolchains.isEmpty() || toolchains.get(0).platform() != Platform.host()) {
      throw new IOException("building ihdde needs a C compiler: cc, gcc or clang");
    }
    new Prebuild(Path.of(arguments[0]), quick ? "-O0" : Libraries.OPTIMIZATION)
        .buildAll(quick ? toolchains.subList(0, 1) : toolchains);
  }

  private void buildAll(List<Toolchain> toolchains) throws IOException, InterruptedException {
    Path stamp = parts.resolve("libraries.txt");
    String inputs = Token.of(archive) + optimization + toolchains + toolchains.get(0).options();
    if (Files.exists(stamp) && Files.readString(stamp).equals(inputs)) {
      return;
    }
    Files.deleteIfExists(stamp);
    for (Platform platform : Platform.values()) {
      Files.deleteIfExists(parts.resolve(platform.part()));
      Files.deleteIfExists(parts.resolve(platform.enginePart()));
    }
    List<Callable<Path>> jobs = new ArrayList<>();
    toolchains.forEach(toolchain -> jobs.add(() -> build(toolchain)));
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<Path>> results = threads.invokeAll(jobs);
    threads.shutdown();
    boolean whole = true;
    for (Future<Path> result : results) {
      try {
        result.get();
      } catch (ExecutionException failure) {
        if (result == results.get(0)) {
          throw new IOException(failure.getCause());
        }
        // A cross compiler that is only half installed must not break the build.
        System.err.println("warning: " + failure.getMessage());
        whole = false;
      }
    }
    if (whole) {
      Files.writeString(stamp, inputs);
    }
  }

  private Path build(Toolchain toolchain) throws IOException {
    try (Workspace workspace = new Workspace()) {
      Sources.unzip(archive).writeTo(workspace);
      toolchain.compile(workspace, "engine", optimization);
      toolchain.compile(workspace, "model", optimization);
      byte[] library = toolchain.link(workspace);
      Files.copy(workspace.resolve("engine.o"), parts.resolve(toolchain.platform().enginePart()));
      return Files.write(parts.resolve(toolchain.platform().part()), library);
    }
  }
}
