package org.ihdde.ui.internal.plot;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.ihdde.io.plot.Drawing;
import org.ihdde.io.plot.Picture;
import org.ihdde.io.plot.Theme;
import org.ihdde.ui.internal.UiThread;
import org.jspecify.annotations.Nullable;

/**
 * Shows a drawing, with scroll bars if it needs them. It is built and painted in the background, so
 * the UI thread only copies pixels, however much there is to draw.
 */
public final class PictureCanvas<T> {
  /** What was drawn, and how it came out. */
  public record Shown<T>(T content, Picture picture) {}

  private record Request<T>(Supplier<T> content, Point size, double density, Theme theme) {}

  private static final int SCROLL_STEP = 30;

  private final Canvas canvas;
  private final Function<T, Drawing> drawing;
  private final AtomicReference<@Nullable Request<T>> wanted = new AtomicReference<>();
  private final Job painter = Job.createSystem("Draw", (ICoreRunnable) monitor -> render());
  private @Nullable Supplier<T> content;
  private @Nullable Shown<T> shown;
  private @Nullable Image image;
  private Theme theme = Theme.LIGHT;

  public PictureCanvas(Composite parent, Function<T, Drawing> drawing) {
    this.drawing = drawing;
    canvas =
        new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.V_SCROLL | SWT.H_SCROLL);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> refresh());
    canvas.addListener(SWT.Dispose, event -> clear());
    for (ScrollBar bar : List.of(canvas.getHorizontalBar(), canvas.getVerticalBar())) {
      bar.setVisible(false);
      bar.addListener(SWT.Selection, event -> canvas.redraw());
    }
  }

  public Canvas control() {
    return canvas;
  }

  /** Shows what a supplier gives, which runs on another thread, though never on two at once. */
  public void show(Supplier<T> newContent) {
    content = newContent;
    refresh();
  }

  public void clear() {
    content = null;
    shown = null;
    replaceImage(null);
  }

  public Optional<Shown<T>> shown() {
    return Optional.ofNullable(shown);
  }

  /** Returns the size at which the picture is shown. */
  public Point size() {
    Rectangle bounds = image == null ? new Rectangle(0, 0, 0, 0) : image.getBounds();
    return new Point(bounds.width, bounds.height);
  }

  Theme theme() {
    return theme;
  }

  /** Returns the place in the picture that the canvas shows at its top left. */
  public Point origin() {
    return new Point(
        canvas.getHorizontalBar().getSelection(), canvas.getVerticalBar().getSelection());
  }

  private Theme themeNow() {
    RGB colour = canvas.getBackground().getRGB();
    return Theme.on(colour.red << 16 | colour.green << 8 | colour.blue);
  }

  private void refresh() {
    Rectangle area = canvas.getClientArea();
    theme = themeNow();
    if (content != null && !area.isEmpty()) {
      double density = Math.max(1, canvas.getMonitor().getZoom() / 100.0);
      wanted.set(new Request<>(content, new Point(area.width, area.height), density, theme));
      painter.schedule();
    }
  }

  private void render() {
    Request<T> request = wanted.getAndSet(null);
    if (request == null) {
      return;
    }
    T built = request.content().get();
    Picture picture =
        drawing
            .apply(built)
            .render(request.size().x, request.size().y, request.density(), request.theme());
    ImageData data =
        new ImageData(
            picture.width(), picture.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, picture.pixels().length, picture.pixels(), 0);

    double density = request.density();
    UiThread.later(
        () -> {
          if (!canvas.isDisposed() && content != null) {
            shown = new Shown<>(built, picture);
            replaceImage(
                new Image(
                    canvas.getDisplay(),
                    (ImageDataProvider) zoom -> scaled(data, zoom / 100.0 / density)));
          }
        });
  }

  private static ImageData scaled(ImageData data, double factor) {
    return factor == 1
        ? data
        : data.scaledTo(
            (int) Math.round(data.width * factor), (int) Math.round(data.height * factor));
  }

  private void replaceImage(@Nullable Image fresh) {
    if (image != null) {
      image.dispose();
    }
    image = fresh;

    fit(canvas.getHorizontalBar(), size().x, canvas.getClientArea().width);
    fit(canvas.getVerticalBar(), size().y, canvas.getClientArea().height);
    canvas.redraw();
  }

  private static void fit(ScrollBar bar, int whole, int visible) {
    boolean needed = whole > visible + 1;
    bar.setValues(
        needed ? Math.min(bar.getSelection(), whole - visible) : 0,
        0,
        Math.max(1, whole),
        Math.max(1, Math.min(whole, visible)),
        SCROLL_STEP,
        Math.max(1, visible));
    bar.setVisible(needed);
  }

  private void paint(GC gc) {
    if (!theme.equals(themeNow())) {
      refresh();
    }
    gc.setBackground(colour(theme.background()));
    gc.fillRectangle(canvas.getClientArea());
    if (image != null) {
      gc.drawImage(image, -origin().x, -origin().y);
    }
  }

  static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
