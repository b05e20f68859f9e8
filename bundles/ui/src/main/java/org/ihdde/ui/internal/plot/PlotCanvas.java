package org.ihdde.ui.internal.plot;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.ihdde.io.Decimals;
import org.ihdde.io.plot.Colours;
import org.jspecify.annotations.Nullable;

/**
 * Shows a plot. Dragging zooms into a rectangle, the wheel zooms about the pointer, dragging with
 * Shift or the middle button moves, and a double click shows everything again.
 */
public final class PlotCanvas {
  private static final double WHEEL_FACTOR = 1.25;
  private static final int SMALLEST_DRAG = 5;

  private final Canvas canvas;
  private Plot plot = Plot.EMPTY;
  private Interval x = new Interval(0, 1);
  private Interval y = x;
  private Rectangle area = new Rectangle(0, 0, 1, 1);
  private @Nullable Point anchor;
  private Point pointer = new Point(0, 0);
  private boolean moving;

  public PlotCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseWheel, this::wheel);
    canvas.addListener(SWT.MouseDoubleClick, event -> showAll());
    canvas.addListener(SWT.MouseHover, this::showCoordinates);
  }

  public Control control() {
    return canvas;
  }

  public void show(Plot newPlot) {
    plot = newPlot;
    showAll();
  }

  public void showAll() {
    boolean overTime =
        plot.lines().stream().allMatch(line -> Arrays.equals(line.xs(), line.times()));
    anchor = null;
    x = Interval.around(plot.lines().stream().map(Plot.Line::xs), overTime ? 0 : 0.05);
    y = Interval.around(plot.lines().stream().map(Plot.Line::ys), 0.05);
    canvas.redraw();
  }

  /** Zooms about the middle; a factor below 1 zooms in. */
  public void zoom(double factor) {
    zoom(factor, 0.5, 0.5);
  }

  private void zoom(double factor, double aboutX, double aboutY) {
    x = x.between(aboutX * (1 - factor), aboutX + (1 - aboutX) * factor);
    y = y.between(aboutY * (1 - factor), aboutY + (1 - aboutY) * factor);
    canvas.redraw();
  }

  private void paint(GC gc) {
    area = new PlotPainter(gc, canvas.getClientArea(), plot, x, y).paint();
    if (anchor != null && !moving) {
      gc.setAlpha(50);
      gc.setBackground(Plot.colour(Colours.distinct(0)));
      gc.fillRectangle(anchor.x, anchor.y, pointer.x - anchor.x, pointer.y - anchor.y);
    }
  }

  private void press(Event event) {
    if (event.button <= 2 && event.count < 2) {
      pointer = new Point(event.x, event.y);
      anchor = pointer;
      moving = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
    }
  }

  private void drag(Event event) {
    if (anchor == null) {
      return;
    }
    if (moving) {
      double right = shareX(pointer.x) - shareX(event.x);
      double up = shareY(pointer.y) - shareY(event.y);
      x = x.between(right, 1 + right);
      y = y.between(up, 1 + up);
    }
    pointer = new Point(event.x, event.y);
    canvas.redraw();
  }

  /** A drag along one axis leaves the other as it is. */
  private void release(Event event) {
    if (anchor != null && !moving) {
      if (Math.abs(event.x - anchor.x) > SMALLEST_DRAG) {
        x = x.between(shareX(anchor.x), shareX(event.x));
      }
      if (Math.abs(event.y - anchor.y) > SMALLEST_DRAG) {
        y = y.between(shareY(anchor.y), shareY(event.y));
      }
    }
    anchor = null;
    canvas.redraw();
  }

  private void wheel(Event event) {
    zoom(Math.pow(WHEEL_FACTOR, -Integer.signum(event.count)), shareX(event.x), shareY(event.y));
  }

  private void showCoordinates(Event event) {
    boolean inside = !plot.lines().isEmpty() && area.contains(event.x, event.y);
    String place =
        Decimals.rounded(x.at(shareX(event.x)), 5)
            + ", "
            + Decimals.rounded(y.at(shareY(event.y)), 5);
    canvas.setToolTipText(inside ? place : null);
  }

  private double shareX(int pixel) {
    return (pixel - area.x) / (double) area.width;
  }

  private double shareY(int pixel) {
    return 1 - (pixel - area.y) / (double) area.height;
  }
}
