package org.ihdde.io.internal.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Panel;

/** Places a figure's title and panels. */
public final class FigurePainter {
  private static final int TITLE_SIZE = 16;
  private static final int MARGIN = 14;

  private final Figure figure;
  private final List<PanelPainter> panels;
  private final int columns;
  private final int rows;
  private final int width;
  private final int headHeight;
  private final int rowHeight;

  /** Lays out a figure. */
  public FigurePainter(Figure figure) {
    this.figure = figure;
    List<Panel> content =
        figure.panels().isEmpty() ? List.of(new Panel("", "", List.of())) : figure.panels();
    panels = content.stream().map(PanelPainter::new).toList();
    columns = Math.min(figure.columns(), panels.size());
    rows = (panels.size() + columns - 1) / columns;
    width = columns == 1 ? 900 : 620 * columns;
    headHeight = figure.remark().isEmpty() ? 36 : 54;
    boolean maps = panels.stream().anyMatch(PanelPainter::isMap);
    rowHeight = rows == 1 ? 480 : maps ? 420 : rows == 2 ? 310 : 250;
  }

  /** Draws the figure into a stream. */
  public void write(Figure.Format format, OutputStream out) throws IOException {
    int height = headHeight + rows * rowHeight + MARGIN / 2;
    if (format == Figure.Format.SVG) {
      paint(new SvgCanvas(width, height, Canvas.fit(figure.title(), 1, width))).write(out);
      return;
    }
    try {
      paint(new PngCanvas(width, height)).write(out);
    } catch (LinkageError | InternalError e) {
      throw new IOException("this Java has no fonts or graphics for PNG; write an .svg file", e);
    }
  }

  private Canvas paint(Canvas canvas) {
    heading(canvas, figure.title(), 26, TITLE_SIZE, PanelPainter.INK);
    if (!figure.remark().isEmpty()) {
      heading(canvas, figure.remark(), 45, PanelPainter.TEXT_SIZE, PanelPainter.FRAME);
    }
    // One margin for all, so that the axes of stacked panels line up.
    double tickWidth = panels.stream().mapToDouble(PanelPainter::tickWidth).max().orElseThrow();
    double columnWidth = (width - 2.0 * MARGIN) / columns;
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      double left = MARGIN + (i % columns) * columnWidth;
      double top = headHeight + row * rowHeight;
      boolean fillsRow = i == panels.size() - 1 && !panels.get(i).isMap();
      Box place =
          new Box(left, top, fillsRow ? width - MARGIN : left + columnWidth, top + rowHeight);
      panels.get(i).paint(canvas, place, tickWidth);
    }
    return canvas;
  }

  private void heading(Canvas canvas, String text, int baseline, int size, int colour) {
    String shown = Canvas.fit(text, size, width - 2 * MARGIN);
    canvas.text(shown, MARGIN, baseline, size, colour, Canvas.Anchor.START);
  }
}
