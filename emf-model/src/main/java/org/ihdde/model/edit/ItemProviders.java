package org.ihdde.model.edit;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.ihdde.model.internal.edit.ReadableItemProviders;

/** The item providers of the metamodel. In Eclipse they are also found by extension point. */
public final class ItemProviders {
  private ItemProviders() {}

  /** Returns a new factory of item providers, whose labels are in the text syntax. */
  public static ComposeableAdapterFactory newAdapterFactory() {
    return new ReadableItemProviders();
  }
}
