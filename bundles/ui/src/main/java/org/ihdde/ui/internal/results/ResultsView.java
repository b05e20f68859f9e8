package org.ihdde.ui.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.ihdde.ui.internal.Actions;
import org.ihdde.ui.internal.Activator;
import org.ihdde.ui.internal.Saving;
import org.ihdde.ui.internal.UiThread;
import org.jspecify.annotations.Nullable;

/** Shows how the latest run has ended, above its plot and its tables. */
@SuppressWarnings("NullAway.Init") // A view gets its widgets in createPartControl.
public final class ResultsView extends ViewPart {
  private static final String ID = Activator.ID + ".results";
  private static final int MOST_MESSAGE_LINES = 3;
  private static final int MOST_MESSAGES = 50;
  private static final double ZOOM = 2;

  private final SliderJob sliding = new SliderJob(this::tuned, this::refused);
  private Label sign;
  private Text messages;
  private Explorer explorer;
  private Action cancel;
  private List<Action> onResults;
  private @Nullable Job latest;
  private SliderJob.@Nullable Request asked;

  /** Counts the moves of sliders. Results of a move before {@code firstMove} come too late. */
  private int move;

  private int firstMove;
  private int lastShownMove;

  /** Brings the view forward and changes it. Any thread may call this. */
  public static void update(Consumer<ResultsView> change) {
    UiThread.later(() -> UiThread.show(ID).map(ResultsView.class::cast).ifPresent(change));
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    sign = new Label(parent, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .indent(4, 4)
        .hint(16, 16)
        .applyTo(sign);
    messages = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(4, 4)
        .hint(100, SWT.DEFAULT)
        .applyTo(messages);
    explorer = new Explorer(parent, this::slid, this::switched);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(explorer.control());
    cancel = Actions.addTo(this, "Cancel the Run", "cancel", this::cancel);
    onResults =
        List.of(
            Actions.addTo(this, "Forget the Other Runs", "forget", explorer::forgetOtherRuns),
            Actions.addTo(this, "Zoom In", "zoom-in", () -> explorer.plot().zoom(1 / ZOOM)),
            Actions.addTo(this, "Zoom Out", "zoom-out", () -> explorer.plot().zoom(ZOOM)),
            Actions.addTo(this, "Show All", "zoom-all", explorer.plot()::showAll),
            Actions.addTo(this, "Save as SVG or PNG...", "picture", this::savePicture),
            Actions.addTo(this, "Save as CSV...", "save", this::saveTable));
    say(List.of("Choose Run As > Simulation on a model to see its results here."), false);
  }

  @Override
  public void setFocus() {
    explorer.control().setFocus();
  }

  @Override
  public void dispose() {
    firstMove = Integer.MAX_VALUE;
    cancel();
    super.dispose();
  }

  /** Takes the place of any run that is still going. */
  public void started(Job job) {
    if (latest != null && !latest.equals(job)) {
      latest.cancel();
    }
    latest = job;
    dropSliding();
    say(List.of("Running " + job.getName() + "..."), false);
    cancel.setEnabled(true);
  }

  public void finished(Job job, Path model, String task, Results results) {
    if (latest == null || latest.equals(job)) {
      dropSliding();
      explorer.launched(model, task, results);
      report(results);
    }
  }

  public void abandoned(Job job, String reason) {
    if (latest == null || latest.equals(job)) {
      fail(List.of(reason));
    }
  }

  private void slid(Map<String, Double> changes, List<Slider> sliders, boolean continued) {
    move += continued ? 0 : 1;
    explorer
        .current()
        .flatMap(Results::tuning)
        .ifPresent(
            tuning -> {
              asked = new SliderJob.Request(tuning.simulations(), changes, sliders, move);
              sliding.solve(asked);
            });
    cancel.setEnabled(true);
  }

  private void tuned(SliderJob.Request request, Results results) {
    if (request.move() >= firstMove) {
      explorer.tuned(results, request.move() == lastShownMove);
      lastShownMove = request.move();
      report(results);
      cancel.setEnabled(!request.equals(asked));
    }
  }

  private void refused(SliderJob.Request request, String reason) {
    if (request.move() >= firstMove) {
      fail(List.of(reason));
    }
  }

  private void switched() {
    dropSliding();
    explorer.current().ifPresent(this::report);
  }

  private void dropSliding() {
    firstMove = ++move;
    sliding.cancel();
  }

  private void report(Results results) {
    if (results.failed() && explorer.current().filter(Results::failed).isEmpty()) {
      fail(results.messages());
    } else {
      say(results.messages(), results.failed());
    }
  }

  /** The plot stays, and so it must say that it is not of this run. */
  private void fail(List<String> reasons) {
    List<String> lines = new ArrayList<>(reasons);
    explorer.describeCurrent().ifPresent(run -> lines.add(0, "The view still shows " + run + "."));
    say(lines, true);
  }

  private void say(List<String> lines, boolean error) {
    boolean any = explorer.current().isPresent();
    boolean warns = lines.stream().anyMatch(line -> line.contains("warning:"));
    String icon =
        error
            ? ISharedImages.IMG_OBJS_ERROR_TSK
            : warns ? ISharedImages.IMG_OBJS_WARN_TSK : ISharedImages.IMG_OBJS_INFO_TSK;
    sign.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    messages.setText(
        lines.stream()
            .flatMap(String::lines)
            .limit(MOST_MESSAGES)
            .collect(Collectors.joining("\n")));
    int width = Math.max(100, messages.getParent().getSize().x - 50);
    int height = messages.computeSize(width, SWT.DEFAULT).y;
    int most = any ? MOST_MESSAGE_LINES * messages.getLineHeight() : height;
    ((GridData) messages.getLayoutData()).heightHint = Math.min(height, most) + 4;
    explorer.control().setVisible(any);
    onResults.forEach(action -> action.setEnabled(any));
    cancel.setEnabled(false);
    messages.getParent().layout();
  }

  private void cancel() {
    sliding.cancel();
    if (latest != null) {
      latest.cancel();
    }
  }

  private void savePicture() {
    explorer
        .plot()
        .figure()
        .ifPresent(figure -> Saving.picture(getSite().getShell(), explorer.file(), "", figure));
  }

  private void saveTable() {
    explorer
        .current()
        .ifPresent(
            results ->
                Saving.ask(
                    getSite().getShell(),
                    explorer.file(),
                    "-results.csv",
                    "*.csv",
                    (file, out) -> results.csv().write(out)));
  }
}
