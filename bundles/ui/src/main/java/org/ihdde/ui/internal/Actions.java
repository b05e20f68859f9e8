package org.ihdde.ui.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.ui.IViewPart;

/** Makes the entries of menus and toolbars. */
public final class Actions {
  private Actions() {}

  public static Action of(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Adds a button to the toolbar of a view. */
  public static Action addTo(IViewPart view, String label, String icon, Runnable work) {
    Action action = of(label, work);
    Icons.descriptor(icon).ifPresent(action::setImageDescriptor);
    view.getViewSite().getActionBars().getToolBarManager().add(action);
    return action;
  }
}
