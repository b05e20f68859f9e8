package org.ihdde.io.internal.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.ihdde.io.plot.Theme;
import org.jspecify.annotations.Nullable;

/** Draws as SVG. It needs no fonts, and its text can be searched and edited. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();
  private int clips;

  SvgCanvas(int width, int height, String title) {
    svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    attribute("width", width).attribute("height", height);
    svg.append(" viewBox=\"0 0 ").append(width).append(' ').append(height).append('"');
    svg.append(" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n");
    svg.append("<title>").append(escape(title)).append("</title>\n");
    cell(new Box(0, 0, width, height), theme().background());
  }

  @Override
  public Theme theme() {
    return Theme.LIGHT;
  }

  @Override
  public void clip(@Nullable Box box) {
    if (box == null) {
      svg.append("</g>\n");
      return;
    }
    svg.append("<clipPath id=\"clip").append(++clips).append("\">");
    path(new Outline().around(box));
    svg.append("/></clipPath>\n<g clip-path=\"url(#clip").append(clips).append(")\">\n");
  }

  @Override
  public void stroke(Outline outline, int colour, double width, boolean dotted) {
    if (!outline.corners().isEmpty()) {
      path(outline).paint("stroke", colour).attribute("stroke-width", width);
      svg.append(dotted ? " stroke-dasharray=\"2 3\"" : "").append(" fill=\"none\"/>\n");
    }
  }

  @Override
  public void fill(Outline outline, int colour) {
    if (!outline.corners().isEmpty()) {
      path(outline).paint("fill", colour);
      svg.append("/>\n");
    }
  }

  @Override
  public void cell(Box box, int colour) {
    // Rounding the edges, not the sizes, makes neighbours meet exactly.
    long left = Math.round(box.left());
    long top = Math.round(box.top());
    svg.append("<rect");
    attribute("x", (double) left).attribute("y", (double) top);
    attribute("width", (double) (Math.round(box.right()) - left));
    attribute("height", (double) (Math.round(box.bottom()) - top)).paint("fill", colour);
    svg.append(" shape-rendering=\"crispEdges\"/>\n");
  }

  @Override
  public void dot(double x, double y, double radius, int colour) {
    svg.append("<circle");
    attribute("cx", x).attribute("cy", y).attribute("r", radius).paint("fill", colour);
    svg.append("/>\n");
  }

  @Override
  public void text(String text, double x, double baseline, int size, int colour, Anchor anchor) {
    svg.append("<text");
    attribute("x", x).attribute("y", baseline).attribute("font-size", size).paint("fill", colour);
    if (anchor != Anchor.START) {
      svg.append(anchor == Anchor.END ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
    }
    if (anchor == Anchor.UPRIGHT) {
      svg.append(" transform=\"rotate(-90 ");
      number(x).append(' ');
      number(baseline).append(")\"");
    }
    svg.append('>').append(escape(text)).append("</text>\n");
  }

  @Override
  public void write(OutputStream out) throws IOException {
    out.write((svg + "</svg>\n").getBytes(StandardCharsets.UTF_8));
  }

  private SvgCanvas path(Outline outline) {
    svg.append("<path d=\"");
    for (Outline.Corner corner : outline.corners()) {
      svg.append(corner.joined() ? 'L' : 'M');
      number(corner.x()).append(' ');
      number(corner.y());
    }
    svg.append('"');
    return this;
  }

  private SvgCanvas paint(String name, int colour) {
    svg.append(' ').append(name).append("=\"#");
    svg.append(Integer.toHexString(0x1000000 | colour), 1, 7).append('"');
    return this;
  }

  private SvgCanvas attribute(String name, double value) {
    svg.append(' ').append(name).append("=\"");
    number(value).append('"');
    return this;
  }

  /** Appends a coordinate to a tenth of a pixel. */
  private StringBuilder number(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    svg.append(value < 0 ? "-" : "").append(tenths / 10);
    return tenths % 10 == 0 ? svg : svg.append('.').append(tenths % 10);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
