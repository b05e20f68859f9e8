package org.ihdde.model.internal.xmi;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.ihdde.model.internal.source.ModelResource;

/** Creates the resources of XMI files that hold a model. */
public final class XmiResourceFactory implements Resource.Factory {
  @Override
  public ModelResource createResource(URI uri) {
    return new XmiResource(uri);
  }
}
