package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.ihdde.ui.internal.Activator;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.plot.PlotCanvas;
import org.jspecify.annotations.Nullable;

/** Shows the latest run: a plot of chosen curves, their final values, and a table. */
@SuppressWarnings("NullAway.Init") // A view gets its widgets in createPartControl.
public final class ResultsView extends ViewPart {
  private static final String ID = Activator.ID + ".results";
  private static final int MOST_MESSAGE_LINES = 4;
  private static final double ZOOM = 2;

  private Text messages;
  private SashForm panes;
  private CurveChooser chooser;
  private PlotCanvas canvas;
  private SheetTable sheet;
  private Action cancel;
  private Action save;
  private @Nullable Job latest;
  private @Nullable Results results;
  private Path modelFile;

  /** Brings the view forward and changes it. Any thread may call this. */
  public static void update(Consumer<ResultsView> change) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(() -> open().ifPresent(change));
    }
  }

  private static Optional<ResultsView> open() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (window == null || window.getActivePage() == null) {
      return Optional.empty();
    }
    try {
      IViewPart view = window.getActivePage().showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
      window.getActivePage().bringToTop(view);
      return Optional.of((ResultsView) view);
    } catch (PartInitException failure) {
      ILog.of(ResultsView.class).log(failure.getStatus());
      return Optional.empty();
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    messages = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(4, 4)
        .hint(100, SWT.DEFAULT)
        .applyTo(messages);
    panes = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
    chooser = new CurveChooser(panes, this::replot);
    canvas = new PlotCanvas(panes);
    sheet = new SheetTable(panes);
    panes.setWeights(20, 46, 34);
    cancel = action("Cancel the Run", "cancel", this::cancel);
    action("Zoom In", "zoom-in", () -> canvas.zoom(1 / ZOOM));
    action("Zoom Out", "zoom-out", () -> canvas.zoom(ZOOM));
    action("Show All", "zoom-all", canvas::showAll);
    save = action("Save as CSV...", "save", this::save);
    show(null, List.of("Choose Run As > Simulation on a model to see its results here."));
  }

  @Override
  public void setFocus() {
    chooser.setFocus();
  }

  /** Takes the place of any run that is still going. */
  public void started(Job job) {
    if (latest != null && !latest.equals(job)) {
      latest.cancel();
    }
    latest = job;
    show(null, List.of("Running " + job.getName() + "..."));
    cancel.setEnabled(true);
  }

  public void finished(Job job, Results outcome, Path model) {
    if (latest == null || latest.equals(job)) {
      modelFile = model;
      chooser.show(outcome.curves());
      sheet.show(outcome.sheet());
      show(outcome, outcome.messages());
      replot();
    }
  }

  public void abandoned(Job job, String reason) {
    if (latest == null || latest.equals(job)) {
      show(null, List.of(reason));
    }
  }

  /** Old curves are hidden while there are no new ones, lest they be taken for them. */
  private void show(@Nullable Results shown, List<String> lines) {
    results = shown;
    messages.setText(String.join("\n", lines));
    int width = Math.max(100, messages.getParent().getSize().x - 30);
    int height = messages.computeSize(width, SWT.DEFAULT).y;
    int most = shown == null ? height : MOST_MESSAGE_LINES * messages.getLineHeight();
    ((GridData) messages.getLayoutData()).heightHint = Math.min(height, most) + 4;
    panes.setVisible(shown != null);
    save.setEnabled(shown != null);
    cancel.setEnabled(false);
    messages.getParent().layout();
  }

  private void replot() {
    if (results != null) {
      canvas.show(chooser.plot(results.events()));
    }
  }

  private void cancel() {
    if (latest != null) {
      latest.cancel();
    }
  }

  private void save() {
    Results saved = results;
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*.csv"});
    dialog.setFilterPath(modelFile.resolveSibling("").toString());
    dialog.setFileName(modelFile.getFileName().toString().replaceFirst("\\.\\w+$", "-results.csv"));
    String chosen = dialog.open();
    if (chosen != null && saved != null) {
      try {
        saved.save(Path.of(chosen));
        ModelFiles.refresh(Path.of(chosen));
      } catch (IOException failure) {
        MessageDialog.openError(getSite().getShell(), "Save as CSV", failure.getMessage());
      }
    }
  }

  private Action action(String label, String icon, Runnable work) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            work.run();
          }
        };
    ResourceLocator.imageDescriptorFromBundle(Activator.ID, "icons/" + icon + ".png")
        .ifPresent(action::setImageDescriptor);
    getViewSite().getActionBars().getToolBarManager().add(action);
    return action;
  }
}
