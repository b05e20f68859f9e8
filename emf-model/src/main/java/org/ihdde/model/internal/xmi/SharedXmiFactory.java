package org.ihdde.model.internal.xmi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;

/** Stands for the extension .xmi in a resource set, and leaves other tools' files to them. */
public final class SharedXmiFactory implements Resource.Factory {
  /** A root element and its namespaces are within this many bytes. */
  private static final int HEAD = 1 << 14;

  private static final Pattern OURS =
      Pattern.compile("xmlns:([\\w.-]+)\\s*=\\s*[\"']http://ihdde\\.org/model/");

  private final ResourceSet resources;

  public SharedXmiFactory(ResourceSet resources) {
    this.resources = resources;
  }

  @Override
  public Resource createResource(URI uri) {
    String head = head(uri);
    if (head != null && holdsModel(head)) {
      return new XmiResource(uri);
    }
    Resource.Factory other = otherFactory(uri);
    if (other != null) {
      return other.createResource(uri);
    }
    // A new file may come to hold anything, and our resource saves any other model plainly.
    return head == null ? new XmiResource(uri) : new XMIResourceImpl(uri);
  }

  /** A file that only links to our models has our namespace too, but not at its root. */
  private static boolean holdsModel(String head) {
    Matcher prefix = OURS.matcher(head);
    String start =
        "(?s)[^<]*+(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+|<![^>]*+>\\s*+|<xmi:XMI[^>]*+>\\s*+)*+<";
    return prefix.find()
        && Pattern.compile(start + Pattern.quote(prefix.group(1)) + ":Model\\b")
            .matcher(head)
            .lookingAt();
  }

  /** Returns the start of a local file, without the zeros of wide encodings; or null. */
  private @Nullable String head(URI uri) {
    URI place = resources.getURIConverter().normalize(uri);
    if (!place.isFile() && !place.isPlatform() && !place.isArchive()) {
      return null;
    }
    try (InputStream in = resources.getURIConverter().createInputStream(uri)) {
      String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).replace("\0", "");
      return head.isBlank() ? null : head;
    } catch (IOException missing) {
      return null;
    }
  }

  /** Returns the factory that the set would use without this one. */
  private Resource.@Nullable Factory otherFactory(URI uri) {
    Object fallback =
        resources
            .getResourceFactoryRegistry()
            .getExtensionToFactoryMap()
            .get(Resource.Factory.Registry.DEFAULT_EXTENSION);
    if (fallback instanceof Resource.Factory.Descriptor descriptor) {
      return descriptor.createFactory();
    }
    return fallback instanceof Resource.Factory factory
        ? factory
        : Resource.Factory.Registry.INSTANCE.getFactory(uri);
  }
}
