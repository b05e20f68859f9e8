package org.ihdde.model.internal.text;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.ihdde.model.internal.source.ModelResource;

/** Creates the resources of {@code .ihdde} files. */
public final class TextResourceFactory implements Resource.Factory {
  @Override
  public ModelResource createResource(URI uri) {
    return new TextResource(uri);
  }
}
