package org.ihdde.fmu.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The C files of a library, by their paths. */
record Sources(Map<String, byte[]> files) {
  /** The part that holds those of the library for every model. */
  static final String PART = "sources.zip";

  static Sources unzip(byte[] archive) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    return new Sources(files);
  }

  /** Returns the sources of a library into which a model is built. */
  static Sources withModel(String source) throws IOException {
    Sources sources = unzip(Parts.read(PART));
    sources.files.put("model.c", source.getBytes(UTF_8));
    return sources;
  }

  void writeTo(Workspace workspace) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path target = workspace.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.write(target, file.getValue());
    }
  }
}
