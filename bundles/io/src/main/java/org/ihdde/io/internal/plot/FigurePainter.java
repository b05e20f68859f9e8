package org.ihdde.io.internal.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Panel;
import org.ihdde.io.plot.Picture;
import org.ihdde.io.plot.Theme;

/** Places a figure's title and panels. */
public final class FigurePainter {
  private static final int TITLE_SIZE = 16;
  private static final int MARGIN = 14;

  /** On a screen, a lower row could not be read. */
  private static final int LOWEST_ROW = 122;

  private static final int LOWEST_MAP = 240;
  private static final int NARROWEST_COLUMN = 300;

  private final Figure figure;
  private final List<Panel> content;
  private final List<PanelPainter> panels;

  /** Lays out a figure. */
  public FigurePainter(Figure figure) {
    this.figure = figure;
    content = figure.panels().isEmpty() ? List.of(new Panel("", "", List.of())) : figure.panels();
    panels = content.stream().map(PanelPainter::new).toList();
  }

  /** Draws the figure into a stream. */
  public void write(Figure.Format format, OutputStream out) throws IOException {
    int columns = Math.min(figure.columns(), panels.size());
    int rows = rows(columns);
    int width = columns == 1 ? 900 : 620 * columns;
    int head = figure.remark().isEmpty() ? 36 : 54;
    int rowHeight = rows == 1 ? 480 : hasMaps() ? 420 : rows == 2 ? 310 : 250;
    Box place = new Box(MARGIN, head, width - MARGIN, head + rows * rowHeight);
    Canvas.write(
        format,
        width,
        (int) place.bottom() + MARGIN / 2,
        figure.title(),
        canvas -> {
          heading(canvas, figure.title(), 26, TITLE_SIZE, canvas.theme().ink(), width);
          heading(
              canvas, figure.remark(), 45, PanelPainter.TEXT_SIZE, canvas.theme().frame(), width);
          paint(canvas, place, columns, false);
        },
        out);
  }

  /** Draws the panels alone for a screen, where stacked ones share the numbers below them. */
  public Picture render(int width, int height, double density, Theme theme) {
    int wide = Math.max(width, NARROWEST_COLUMN);
    int columns = Math.min(Math.min(figure.columns(), panels.size()), wide / NARROWEST_COLUMN);
    boolean shared = !hasMaps() && content.stream().map(Panel::xLabel).distinct().count() == 1;
    int lowest = hasMaps() ? LOWEST_MAP : LOWEST_ROW + (shared ? 0 : PanelPainter.FOOT);
    int high = Math.max(height, rows(columns) * lowest + (shared ? PanelPainter.FOOT : 0));
    PngCanvas canvas = new PngCanvas(wide, high, density, theme);
    return canvas.picture(paint(canvas, new Box(4, 2, wide, high), columns, shared));
  }

  private int rows(int columns) {
    return (panels.size() + columns - 1) / columns;
  }

  private boolean hasMaps() {
    return panels.stream().anyMatch(PanelPainter::isMap);
  }

  private List<Picture.Area> paint(Canvas canvas, Box all, int columns, boolean shared) {
    // One margin for all, so that the axes of stacked panels line up.
    double tickWidth = panels.stream().mapToDouble(PanelPainter::tickWidth).max().orElseThrow();
    double columnWidth = all.width() / columns;
    int rows = rows(columns);
    double rowHeight = (all.height() - (shared ? PanelPainter.FOOT : 0)) / rows;
    List<Picture.Area> areas = new ArrayList<>();
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      double left = all.left() + (i % columns) * columnWidth;
      double top = all.top() + row * rowHeight;
      boolean fillsRow = i == panels.size() - 1 && !panels.get(i).isMap() && !shared;
      boolean foot = !shared || i + columns >= panels.size();
      double bottom = top + rowHeight + (shared && foot ? PanelPainter.FOOT : 0);
      Box place = new Box(left, top, fillsRow ? all.right() : left + columnWidth, bottom);
      areas.add(panels.get(i).paint(canvas, place, tickWidth, foot));
    }
    return areas;
  }

  private static void heading(
      Canvas canvas, String text, int baseline, int size, int colour, int width) {
    if (!text.isEmpty()) {
      String shown = Canvas.fit(text, size, width - 2 * MARGIN);
      canvas.text(shown, MARGIN, baseline, size, colour, Canvas.Anchor.START);
    }
  }
}
