package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Sources;

/** A model with its imports and tables, laid out so that their relative paths still hold. */
final class SourceFiles {
  private SourceFiles() {}

  /** Returns the contents by path; nothing for a model that is one file. */
  static Map<String, byte[]> of(Model model) throws IOException {
    Set<Path> others = Sources.files(model);
    if (others.isEmpty()) {
      return Map.of();
    }
    Path home = Path.of(Sources.position(model).file()).toAbsolutePath();
    Path parent = Objects.requireNonNullElse(home.getParent(), home);
    Path folder = Files.isDirectory(parent) ? parent.toRealPath() : parent;
    Map<Path, byte[]> contents = new HashMap<>();
    String stem = home.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    contents.put(
        folder.resolve(stem + "." + Models.TEXT_EXTENSION),
        Models.print(model).getBytes(StandardCharsets.UTF_8));
    for (Path file : others) {
      contents.put(file, Files.readAllBytes(file));
      while (!file.startsWith(folder) && folder.getParent() != null) {
        folder = Objects.requireNonNull(folder.getParent());
      }
    }
    Map<String, byte[]> files = new HashMap<>();
    for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
      Path path = file.getKey().subpath(folder.getNameCount(), file.getKey().getNameCount());
      files.put(path.toString().replace('\\', '/'), file.getValue());
    }
    return files;
  }
}
