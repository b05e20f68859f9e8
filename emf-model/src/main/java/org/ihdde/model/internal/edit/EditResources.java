package org.ihdde.model.internal.edit;

import org.eclipse.emf.common.util.DelegatingResourceLocator;
import org.eclipse.emf.common.util.ResourceLocator;
import org.jspecify.annotations.Nullable;

/** Finds the generated strings and icons, which lie beside this class. */
final class EditResources extends DelegatingResourceLocator {
  static final EditResources INSTANCE = new EditResources();

  private EditResources() {}

  @Override
  protected @Nullable ResourceLocator getPrimaryResourceLocator() {
    return null;
  }

  @Override
  protected ResourceLocator[] getDelegateResourceLocators() {
    return new ResourceLocator[0];
  }
}
