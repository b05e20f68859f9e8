package org.ihdde.model.internal.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.UUID;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.jspecify.annotations.Nullable;

/** Saves a resource so that a failure leaves the old file as it was. */
public final class WholeFiles {
  private WholeFiles() {}

  public static void save(Resource resource, URIConverter converter, @Nullable Map<?, ?> options)
      throws IOException {
    ByteArrayOutputStream contents = new ByteArrayOutputStream();
    resource.save(contents, options);
    URI uri = converter.normalize(resource.getURI());
    if (uri.isFile()) {
      replace(Path.of(uri.toFileString()), contents.toByteArray());
    } else {
      try (OutputStream stream = converter.createOutputStream(uri, options)) {
        contents.writeTo(stream);
      }
    }
  }

  private static void replace(Path file, byte[] contents) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder");
    }
    // Follows a link, which the move would otherwise replace.
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Files.createDirectories(target.getParent());
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, contents, StandardOpenOption.CREATE_NEW);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
