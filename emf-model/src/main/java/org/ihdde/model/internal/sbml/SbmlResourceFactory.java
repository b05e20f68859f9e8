package org.ihdde.model.internal.sbml;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.ihdde.model.internal.source.ModelResource;

/** Creates the resources of SBML files. */
public final class SbmlResourceFactory implements Resource.Factory {
  @Override
  public ModelResource createResource(URI uri) {
    return new SbmlResource(uri);
  }
}
