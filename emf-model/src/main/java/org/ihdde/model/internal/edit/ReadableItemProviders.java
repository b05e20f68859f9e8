package org.ihdde.model.internal.edit;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.ihdde.model.internal.text.ModelPrinter;

/** The generated item providers, with labels in the text syntax: x' = -x, not "Equation". */
public final class ReadableItemProviders extends IhddeItemProviderAdapterFactory {
  private static final int LONGEST_LABEL = 120;

  @Override
  public Adapter adapt(Notifier object, Object type) {
    Adapter provider = super.adapt(object, type);
    return IItemLabelProvider.class.equals(type) && provider instanceof IItemLabelProvider generated
        ? new Labels(generated)
        : provider;
  }

  /** A label shows what its element holds, so a change also renews those of the containers. */
  @Override
  public void fireNotifyChanged(Notification change) {
    super.fireNotifyChanged(change);
    if (change.getNotifier() instanceof EObject changed) {
      for (EObject each = changed; each != null; each = each.eContainer()) {
        super.fireNotifyChanged(new ViewerNotification(change, each, false, true));
      }
    }
  }

  private static final class Labels extends AdapterImpl implements IItemLabelProvider {
    private final IItemLabelProvider generated;

    Labels(IItemLabelProvider generated) {
      this.generated = generated;
    }

    @Override
    public String getText(Object element) {
      String label = ModelPrinter.head((EObject) element);
      return label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "..." : label;
    }

    @Override
    public Object getImage(Object element) {
      return generated.getImage(element);
    }
  }
}
