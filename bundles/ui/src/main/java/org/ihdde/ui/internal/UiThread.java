package org.ihdde.ui.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Hands work to the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** Any thread may call this. Nothing happens once the workbench is gone. */
  public static void later(Runnable work) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }

  /** Brings a view forward, and leaves the focus where it is. */
  public static Optional<IViewPart> show(String id) {
    Optional<IWorkbenchPage> page = page();
    if (page.isEmpty()) {
      return Optional.empty();
    }
    try {
      IViewPart view = page.get().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
      page.get().bringToTop(view);
      return Optional.of(view);
    } catch (PartInitException failure) {
      ILog.of(UiThread.class).log(failure.getStatus());
      return Optional.empty();
    }
  }

  public static Optional<IWorkbenchPage> page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Stream.concat(
            Stream.ofNullable(workbench.getActiveWorkbenchWindow()),
            Stream.of(workbench.getWorkbenchWindows()))
        .map(IWorkbenchWindow::getActivePage)
        .filter(Objects::nonNull)
        .findFirst();
  }
}
