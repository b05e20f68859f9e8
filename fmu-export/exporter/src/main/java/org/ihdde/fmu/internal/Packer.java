package org.ihdde.fmu.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ihdde.fmu.internal.description.Description;
import org.ihdde.fmu.internal.description.HtmlPage;
import org.ihdde.fmu.internal.description.ModelDescription;
import org.ihdde.fmu.runtime.Token;

/** Writes the archive. The same model and build give the same bytes. */
public final class Packer {
  private static final LocalDateTime TIMESTAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** The best of zlib's fast levels. */
  private static final int COMPRESSION = 3;

  private final ZipOutputStream zip;

  private Packer(ZipOutputStream zip) {
    this.zip = zip;
    zip.setLevel(COMPRESSION);
  }

  /** Writes an FMU, and returns its platforms. */
  public static List<String> pack(
      Description description, String source, boolean runtime, Path target) throws IOException {
    List<Platform> platforms =
        Arrays.stream(Platform.values()).filter(platform -> Parts.has(platform.part())).toList();
    if (platforms.isEmpty()) {
      throw new IOException("this build of the exporter has no library for any platform");
    }
    Path file = Files.exists(target) ? target.toRealPath() : target;
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(target + " is not a file");
    }
    Path draft = file.resolveSibling(".ihdde-" + UUID.randomUUID() + ".tmp");
    if (!Files.isDirectory(draft.resolveSibling("."))) {
      throw new NoSuchFileException(target.toString(), null, "its folder does not exist");
    }
    draft.toFile().deleteOnExit();
    try {
      try (ZipOutputStream zip =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
        Packer packer = new Packer(zip);
        packer.addModel(description, source);
        packer.addEngine(description, platforms);
        if (runtime) {
          packer.addRuntime();
        }
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    return platforms.stream().map(Platform::tuple).toList();
  }

  private void addModel(Description description, String source) throws IOException {
    byte[] model = description.model().toBytes();
    String tool = "ihdde " + new String(Parts.read("version.txt"), UTF_8);
    add("modelDescription.xml", ModelDescription.write(description, Token.of(model), tool));
    add("documentation/index.html", HtmlPage.write(description, source, tool).getBytes(UTF_8));
    add("resources/model.bin", model);
    if (!source.isEmpty()) {
      add("resources/model.ihdde", source.getBytes(UTF_8));
    }
  }

  private void addEngine(Description description, List<Platform> platforms) throws IOException {
    for (String part : List.of("engine.id", "engine.jar", "loader.bin")) {
      add("resources/" + part, Parts.read(part));
    }
    for (Platform platform : platforms) {
      add(
          platform.library(description.version(), description.identifier()),
          Parts.read(platform.part()));
    }
  }

  private void addRuntime() throws IOException {
    String folder = "resources/runtime/" + Platform.host().tuple() + "/";
    try (Workspace workspace = new Workspace()) {
      Path home = JavaRuntime.link(workspace);
      try (Stream<Path> files = Files.walk(home)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          String name = home.relativize(file).toString().replace(File.separatorChar, '/');
          add(folder + name, Files.readAllBytes(file));
        }
      }
    }
  }

  private void add(String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(TIMESTAMP);
    zip.putNextEntry(entry);
    zip.write(content);
    zip.closeEntry();
  }
}
