package org.ihdde.fmu.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.fmu.internal.description.BuildDescription;
import org.ihdde.fmu.internal.description.Description;
import org.ihdde.fmu.internal.description.HtmlPage;
import org.ihdde.fmu.internal.description.ModelDescription;
import org.ihdde.fmu.internal.kernels.NativeModel;
import org.ihdde.fmu.runtime.Token;

/** Writes the archive. The same model and build give the same bytes. */
public final class Packer {
  private static final LocalDateTime TIMESTAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** The best of zlib's fast levels. */
  private static final int COMPRESSION = 3;

  private final Description description;
  private final Contents contents;

  /** The archive's files, in their order. */
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  private Packer(Description description, Contents contents) {
    this.description = description;
    this.contents = contents;
  }

  /** Writes an FMU, and returns its platforms. */
  public static List<String> pack(Description description, Contents contents, Path target)
      throws IOException {
    Path file = Files.exists(target) ? target.toRealPath() : target;
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(target + " is not a file");
    }
    Path draft = file.resolveSibling(".ihdde-" + UUID.randomUUID() + ".tmp");
    if (!Files.isDirectory(draft.resolveSibling("."))) {
      throw new NoSuchFileException(target.toString(), null, "its folder does not exist");
    }
    Packer packer = new Packer(description, contents);
    List<String> platforms = packer.gather();
    draft.toFile().deleteOnExit();
    try {
      packer.write(draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    return platforms;
  }

  private List<String> gather() throws IOException {
    NativeModel model = new NativeModel(description.model());
    addModel(model.bytes());
    Map<Platform, byte[]> libraries = Libraries.prebuilt();
    if (contents.sources() || contents.compiled()) {
      Sources sources = Sources.withModel(model.source());
      if (contents.compiled()) {
        libraries = Libraries.compiled(sources, contents.notes());
      }
      if (contents.sources()) {
        addSources(sources);
      }
    }
    if (libraries.isEmpty()) {
      throw new IOException("this build of the exporter has no library for any platform");
    }
    libraries.forEach(
        (platform, library) ->
            files.put(platform.library(description.version(), description.identifier()), library));
    addLicences();
    return libraries.keySet().stream().map(Platform::tuple).toList();
  }

  private void addModel(byte[] model) throws IOException {
    String tool = "ihdde " + new String(Parts.read("version.txt"), UTF_8);
    files.put(
        "modelDescription.xml",
        ModelDescription.write(description, Token.of(model), tool, contents.sources()));
    files.put(
        "documentation/index.html",
        HtmlPage.write(description, contents.text(), tool).getBytes(UTF_8));
    files.put("resources/model.bin", model);
    if (!contents.text().isEmpty()) {
      files.put("resources/model.ihdde", contents.text().getBytes(UTF_8));
    }
    contents.files().forEach((path, content) -> files.put("resources/source/" + path, content));
  }

  private void addSources(Sources sources) {
    sources.files().forEach((name, content) -> files.put("sources/" + name, content));
    if (description.version() == FmiVersion.FMI_3) {
      files.put("sources/buildDescription.xml", BuildDescription.write(description.identifier()));
    }
  }

  private void addLicences() throws IOException {
    for (String name : List.of("license.txt", "Apache-2.0.txt", "MinGW-w64.txt")) {
      if (Parts.has(name)) {
        files.put("documentation/licenses/" + name, Parts.read(name));
      }
    }
  }

  private void write(Path archive) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
      zip.setLevel(COMPRESSION);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(TIMESTAMP);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
        zip.closeEntry();
      }
    }
  }
}
