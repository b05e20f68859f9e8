package org.ihdde.tests.workbench.user;

import java.io.IOException;
import java.net.URL;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;

/** Opens a file knowing nothing of ihdde, as EMF's reflective editor does. */
final class OtherEmfTool {
  private OtherEmfTool() {}

  /** Returns the class of the file's resource, and the label of its root. */
  static String describe(IFile file) throws IOException {
    URI uri = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    Resource resource = new ResourceSetImpl().getResource(uri, true);
    AdapterFactory registered =
        new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE);
    AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(registered);
    EObject root = resource.getContents().get(0);
    ((URL) items.getImage(root)).openStream().close();
    return resource.getClass().getSimpleName() + ": " + items.getText(root);
  }

  /** Returns the errors of loading a file. */
  static String errors(IFile file) {
    URI uri = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    return new ResourceSetImpl().getResource(uri, true).getErrors().toString();
  }
}
