package org.ihdde.ui.internal;

import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;

/** The plug-in's pictures. */
public final class Icons {
  private Icons() {}

  public static Optional<ImageDescriptor> descriptor(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Activator.ID, "icons/" + name + ".png");
  }

  /** Returns the icon of a kind of element. It lives as long as the display. */
  public static @Nullable Image ofKind(String kind) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Activator.ID + "." + kind;
    if (registry.getDescriptor(key) == null) {
      descriptor("kinds/" + kind)
          .or(() -> descriptor("kinds/other"))
          .ifPresent(icon -> registry.put(key, icon));
    }
    return registry.get(key);
  }
}
