package org.ihdde.ui.internal.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Picture.Area;
import org.ihdde.io.plot.Theme;
import org.ihdde.ui.internal.plot.PictureCanvas.Shown;
import org.jspecify.annotations.Nullable;

/**
 * Shows a chart, and the values under the pointer. Dragging zooms into a rectangle, the wheel with
 * Ctrl zooms about the pointer, dragging with Shift or the middle button moves, and a double click
 * shows everything again.
 */
public final class PlotCanvas {
  private static final double WHEEL_FACTOR = 1.25;
  private static final int SMALLEST_DRAG = 5;
  private static final int MARK_HEIGHT = 12;
  private static final int GAP = 6;

  /** A drag in a panel, with the axes that the panel had when it began. */
  private record Drag(Chart chart, int panel, Area area, Point from, boolean moves) {}

  private final PictureCanvas<Chart> picture;
  private final Canvas canvas;
  private final BiConsumer<Double, Double> markClicked;
  private Function<Zoom, Chart> source = zoom -> Chart.of(new Figure("", "", List.of()));
  private Zoom zoom = Zoom.NONE;
  private @Nullable Point pointer;
  private @Nullable Drag drag;

  /** Takes who hears of a click at the top of a panel, with its time and how far off it may be. */
  public PlotCanvas(Composite parent, BiConsumer<Double, Double> markClicked) {
    this.markClicked = markClicked;
    picture = new PictureCanvas<>(parent, Chart::figure);
    canvas = picture.control();
    canvas.addListener(
        SWT.Paint, event -> picture.shown().ifPresent(shown -> paint(event.gc, shown)));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseEnter, this::move);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.MouseDoubleClick, event -> showAll());
    canvas.addListener(
        SWT.MouseExit,
        event -> {
          pointer = null;
          canvas.redraw();
        });
  }

  public Control control() {
    return canvas;
  }

  /** Shows another chart with the same zoom. The function runs in the background. */
  public void show(Function<Zoom, Chart> newSource) {
    source = newSource;
    setZoom(zoom);
  }

  /** Returns the figure as it is shown. */
  public Optional<Figure> figure() {
    return picture.shown().map(shown -> shown.content().figure());
  }

  public void showAll() {
    drag = null;
    setZoom(Zoom.NONE);
  }

  /** Zooms the horizontal axes about their middles; a factor below 1 zooms in. */
  public void zoom(double factor) {
    picture
        .shown()
        .ifPresent(
            shown -> {
              Zoom next = zoom;
              for (int panel = 0; panel < shown.content().figure().panels().size(); panel++) {
                Area area = shown.picture().areas().get(panel);
                next =
                    scaled(
                        next,
                        shown.content(),
                        panel,
                        area,
                        (area.left() + area.right()) / 2,
                        factor);
              }
              setZoom(next);
            });
  }

  private static Zoom scaled(
      Zoom zoom, Chart chart, int panel, Area area, double about, double factor) {
    return zoom.withX(
        chart,
        panel,
        area.xValue(about + (area.left() - about) * factor),
        area.xValue(about + (area.right() - about) * factor));
  }

  private void setZoom(Zoom next) {
    zoom = next;
    Function<Zoom, Chart> now = source;
    picture.show(() -> next.applyTo(now.apply(next)));
  }

  private Point place(Event event) {
    return new Point(event.x + picture.origin().x, event.y + picture.origin().y);
  }

  private Optional<Drag> dragAt(Point place, boolean moves) {
    return picture
        .shown()
        .flatMap(
            shown ->
                IntStream.range(0, shown.content().figure().panels().size())
                    .mapToObj(
                        i ->
                            new Drag(
                                shown.content(), i, shown.picture().areas().get(i), place, moves))
                    .filter(each -> holds(each.area(), place))
                    .findFirst());
  }

  private static boolean holds(Area area, Point place) {
    return area.left() <= place.x
        && place.x <= area.right()
        && area.top() <= place.y
        && place.y <= area.bottom();
  }

  private void press(Event event) {
    if (event.button <= 2 && event.count < 2) {
      pointer = place(event);
      drag = dragAt(pointer, event.button == 2 || (event.stateMask & SWT.SHIFT) != 0).orElse(null);
    }
  }

  private void move(Event event) {
    pointer = place(event);
    if (drag != null && drag.moves()) {
      Area area = drag.area();
      int right = drag.from().x - pointer.x;
      int down = drag.from().y - pointer.y;
      setZoom(
          zoom.withX(
                  drag.chart(),
                  drag.panel(),
                  area.xValue(area.left() + right),
                  area.xValue(area.right() + right))
              .withY(
                  drag.chart(),
                  drag.panel(),
                  area.yValue(area.top() + down),
                  area.yValue(area.bottom() + down)));
    }
    canvas.redraw();
  }

  /** A drag along one axis leaves the other as it is. */
  private void release(Event event) {
    Drag ended = drag;
    drag = null;
    if (ended == null || ended.moves()) {
      return;
    }
    Area area = ended.area();
    Point from = ended.from();
    Point to = place(event);
    boolean wide = Math.abs(to.x - from.x) > SMALLEST_DRAG;
    boolean high = Math.abs(to.y - from.y) > SMALLEST_DRAG;
    Zoom next =
        wide
            ? zoom.withX(ended.chart(), ended.panel(), area.xValue(from.x), area.xValue(to.x))
            : zoom;
    setZoom(
        high
            ? next.withY(ended.chart(), ended.panel(), area.yValue(from.y), area.yValue(to.y))
            : next);
    if (!wide && !high && to.y <= area.top() + MARK_HEIGHT) {
      markClicked.accept(area.xValue(to.x), area.xValue(to.x + SMALLEST_DRAG) - area.xValue(to.x));
    }
  }

  /** The plain wheel scrolls, if there is anything to scroll. */
  private void wheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0 || !canvas.getVerticalBar().isVisible()) {
      event.doit = false;
      double factor = Math.pow(WHEEL_FACTOR, -Integer.signum(event.count));
      dragAt(place(event), false)
          .ifPresent(
              at -> setZoom(scaled(zoom, at.chart(), at.panel(), at.area(), at.from().x, factor)));
    }
  }

  private void paint(GC gc, Shown<Chart> shown) {
    if (pointer == null) {
      return;
    }
    Point origin = picture.origin();
    Point at = new Point(pointer.x - origin.x, pointer.y - origin.y);
    if (drag != null && !drag.moves()) {
      gc.setAlpha(60);
      gc.setBackground(PictureCanvas.colour(Colours.distinct(0)));
      gc.fillRectangle(at.x, at.y, drag.from().x - pointer.x, drag.from().y - pointer.y);
    } else if (drag == null) {
      dragAt(pointer, false).ifPresent(over -> readOut(gc, shown.content(), over, at));
    }
  }

  private void readOut(GC gc, Chart chart, Drag over, Point at) {
    Theme theme = picture.theme();
    Area area = over.area();
    List<Chart.Reading> readings =
        chart.readings(over.panel(), area.xValue(over.from().x), area.yValue(over.from().y));
    int line = gc.getFontMetrics().getHeight();
    int width =
        readings.stream().mapToInt(each -> gc.stringExtent(each.text()).x).max().orElse(0)
            + line
            + 2 * GAP;
    int height = readings.size() * line + GAP;
    Rectangle room = canvas.getClientArea();
    int left =
        at.x + 2 * GAP + width <= room.width ? at.x + 2 * GAP : Math.max(0, at.x - 2 * GAP - width);
    int top = Math.max(0, Math.min(at.y + GAP, room.height - height - 1));
    int shift = at.y - over.from().y;
    gc.setForeground(PictureCanvas.colour(theme.frame()));
    gc.drawLine(at.x, (int) area.top() + shift, at.x, (int) area.bottom() + shift);
    gc.setBackground(PictureCanvas.colour(theme.background()));
    gc.fillRectangle(left, top, width, height);
    gc.drawRectangle(left, top, width, height);
    gc.setForeground(PictureCanvas.colour(theme.ink()));
    int y = top + GAP / 2;
    for (Chart.Reading reading : readings) {
      if (reading.colour() != Colours.NEUTRAL) {
        gc.setBackground(PictureCanvas.colour(theme.shown(reading.colour())));
        gc.fillRectangle(left + GAP, y + line / 2 - 1, line - GAP, 3);
      }
      gc.drawString(reading.text(), left + GAP + line, y, true);
      y += line;
    }
  }
}
