package org.ihdde.model.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.ihdde.model.DataFile;
import org.ihdde.model.Import;
import org.ihdde.model.Model;
import org.ihdde.model.Part;
import org.ihdde.model.internal.sbml.SbmlResource;
import org.jspecify.annotations.Nullable;

/** Finds the files that a model names. They are on this machine; nothing is ever fetched. */
public final class LocalFiles {
  /** A scheme such as https:, or a network share. One letter is a drive. */
  private static final Pattern REMOTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/|//");

  private LocalFiles() {}

  /** Returns the file of a resource, or null if it has none. */
  public static @Nullable Path of(@Nullable Resource resource) {
    if (resource == null || resource.getURI() == null) {
      return null;
    }
    ResourceSet set = resource.getResourceSet();
    URI uri = set == null ? resource.getURI() : set.getURIConverter().normalize(resource.getURI());
    if (uri.isPlatformResource()) {
      URI mapped = EcorePlugin.resolvePlatformResourcePath(uri.toPlatformString(true));
      uri = mapped != null ? mapped : CommonPlugin.resolve(uri);
    }
    try {
      return uri.isFile() ? Path.of(uri.toFileString()) : null;
    } catch (InvalidPathException noFile) {
      return null;
    }
  }

  /** Returns the file of an element as its reader named it. Without one, paths start from here. */
  public static Path home(EObject element) {
    return home(element.eResource(), Origin.position(element, false).file());
  }

  /** Returns the file of a resource, by the name that messages use if that is the same file. */
  public static Path home(@Nullable Resource resource, String name) {
    Path file = of(resource);
    try {
      return file == null || canonical(Path.of(name)).equals(canonical(file))
          ? Path.of(name)
          : file;
    } catch (InvalidPathException noFile) {
      return file == null ? Path.of("model") : file;
    }
  }

  /**
   * Returns the file that a path written in {@code home} means, whether or not it exists.
   *
   * @throws IOException with a message for the modeller
   */
  public static Path resolve(Path home, String written) throws IOException {
    String path = written.replace('\\', '/');
    if (REMOTE.matcher(path).lookingAt()) {
      throw new IOException("'" + written + "' is not a local file, and nothing is ever fetched");
    }
    try {
      return home.resolveSibling(path);
    } catch (InvalidPathException illegal) {
      throw new IOException("'" + written + "' is not the name of a file", illegal);
    }
  }

  /** As {@link #resolve}, for a file that must be there. A pipe or a device might never end. */
  public static Path find(Path home, String written) throws IOException {
    Path file = resolve(home, written);
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          Files.exists(file)
              ? "'" + file + "' is not a plain file"
              : "there is no file '" + file + "'");
    }
    return file;
  }

  /** Returns one name for all the ways to reach a file. */
  public static Path canonical(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      Path whole = file.toAbsolutePath();
      return whole.getParent() == null
          ? whole
          : canonical(whole.getParent()).resolve(whole.getFileName()).normalize();
    }
  }

  /** Returns what a path written in one file must be in another, to mean the same file. */
  public static String rebase(String written, Path from, Path to) {
    Path folder = canonical(to.toAbsolutePath().resolveSibling(""));
    try {
      Path file = resolve(from, written);
      if (canonical(file).equals(canonical(resolve(to, written)))) {
        return written;
      }
      Path target = canonical(file);
      boolean sameDrive = Objects.equals(folder.getRoot(), target.getRoot());
      return (sameDrive ? folder.relativize(target) : target).toString().replace('\\', '/');
    } catch (IOException noFile) {
      return written;
    }
  }

  /** Returns whether an import brings in a model. One that a program has made knows only a path. */
  public static boolean provides(Import line, Model type) {
    Path file = of(type.eResource());
    try {
      return file == null
          ? type.equals(line.getModel())
          : canonical(file).equals(canonical(resolve(home(line), line.getPath())));
    } catch (IOException noFile) {
      return false;
    }
  }

  /** Returns the existing files that a model and its parts name. */
  public static Set<Path> usedBy(Model model) {
    Set<Path> files = new LinkedHashSet<>();
    Deque<Model> open = new ArrayDeque<>(List.of(model));
    Set<Model> seen = new HashSet<>(open);
    while (!open.isEmpty()) {
      if (open.element().eResource() instanceof SbmlResource sbml) {
        files.addAll(sbml.externalFiles());
      }
      for (Iterator<EObject> all = open.remove().eAllContents(); all.hasNext(); ) {
        EObject element = all.next();
        String path =
            element instanceof Import line
                ? line.getPath()
                : element instanceof DataFile data ? data.getPath() : null;
        Model type =
            element instanceof Import line
                ? line.getModel()
                : element instanceof Part part ? part.getType() : null;
        if (type != null && seen.add(type)) {
          open.add(type);
        }
        try {
          if (path != null) {
            files.add(canonical(find(home(element), path)));
          }
        } catch (IOException missing) {
          // Reading or compiling reports that, with its place.
        }
      }
    }
    return files;
  }
}
