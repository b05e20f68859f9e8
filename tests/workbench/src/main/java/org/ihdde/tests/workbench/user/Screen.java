package org.ihdde.tests.workbench.user;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Looks at and works the widgets, from a thread of its own. */
final class Screen {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("ihdde.patience", 60));

  /** Something to do on the UI thread. */
  interface Step {
    void run() throws Exception;
  }

  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final Path folder;

  Screen(Path folder) {
    this.folder = folder;
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  <T> T get(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    display.asyncExec(task);
    return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  void act(Step step) throws Exception {
    get(
        () -> {
          step.run();
          return true;
        });
  }

  /** Starts something that blocks, such as a dialog. */
  void begin(Runnable blocking) {
    display.asyncExec(blocking);
  }

  /** Asks again and again, until there is an answer. */
  <T> T await(String what, Callable<Optional<T>> question) throws Exception {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() < end) {
      Optional<T> answer = get(question);
      if (answer.isPresent()) {
        return answer.get();
      }
      Thread.sleep(50);
    }
    throw new IllegalStateException("waited in vain for " + what);
  }

  void until(String what, Callable<Boolean> condition) throws Exception {
    await(what, () -> condition.call() ? Optional.of(true) : Optional.empty());
  }

  Shell dialog(String title) throws Exception {
    return await(
        title,
        () ->
            Arrays.stream(display.getShells())
                .filter(s -> s.isVisible() && s.getText().equals(title))
                .findFirst());
  }

  /** Presses a button of a dialog, and waits until that has closed it. */
  void closeWith(Shell dialog, String label) throws Exception {
    click(dialog, label);
    until("the dialog to close", dialog::isDisposed);
  }

  void click(Control dialog, String label) throws Exception {
    Button button =
        await(
            label,
            () ->
                all(dialog, Button.class)
                    .filter(b -> b.isEnabled() && b.getText().replace("&", "").equals(label))
                    .findFirst());
    begin(() -> button.notifyListeners(SWT.Selection, new Event()));
  }

  /** Opens menu after menu, and returns the last item. A label may have a number in front. */
  static Optional<MenuItem> menuItem(Menu menu, String... path) {
    menu.notifyListeners(SWT.Show, new Event());
    Optional<MenuItem> item =
        Arrays.stream(menu.getItems())
            .filter(each -> each.getText().replace("&", "").matches("(\\d )?" + path[0]))
            .findFirst();
    return path.length == 1
        ? item
        : item.flatMap(
            parent -> menuItem(parent.getMenu(), Arrays.copyOfRange(path, 1, path.length)));
  }

  /** Returns the visible controls of a type, in all windows. */
  <T extends Control> Stream<T> anywhere(Class<T> type) {
    return Arrays.stream(display.getShells()).flatMap(shell -> all(shell, type));
  }

  static <T extends Control> Stream<T> all(Control root, Class<T> type) {
    Stream<T> own =
        Stream.of(root).filter(Control::isVisible).filter(type::isInstance).map(type::cast);
    return root instanceof Composite parent
        ? Stream.concat(own, Arrays.stream(parent.getChildren()).flatMap(child -> all(child, type)))
        : own;
  }

  /** Returns a table's rows on a line each, with a bar between cells. */
  static String rows(Table table) {
    return Arrays.stream(table.getItems())
        .map(
            row ->
                IntStream.range(0, Math.max(1, table.getColumnCount()))
                    .mapToObj(row::getText)
                    .collect(Collectors.joining("|", "", "\n")))
        .collect(Collectors.joining());
  }

  /** Waits until no plot or diagram is being drawn in the background. */
  void awaitPictures() throws Exception {
    until(
        "the pictures",
        () ->
            Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().equals("Draw")));
    Thread.sleep(200); // GTK paints on its own clock.
  }

  static RGB pixel(Control control, int x, int y) {
    Point place = control.toDisplay(x, y);
    ImageData data = capture(new Rectangle(place.x, place.y, 1, 1));
    return data.palette.getRGB(data.getPixel(0, 0));
  }

  private static ImageData capture(Rectangle area) {
    Image image = new Image(Display.getCurrent(), area.width, area.height);
    GC gc = new GC(Display.getCurrent());
    gc.copyArea(image, area.x, area.y);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data;
  }

  void photograph(String name) throws Exception {
    awaitPictures();
    act(
        () -> {
          Point corner =
              window().toDisplay(window().getClientArea().width, window().getClientArea().height);

          ImageLoader file = new ImageLoader();
          file.data = new ImageData[] {capture(new Rectangle(0, 0, corner.x, corner.y))};
          file.save(folder.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
        });
  }
}
