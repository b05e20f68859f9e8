package org.ihdde.io.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ihdde.io.plot.Picture;
import org.ihdde.io.plot.Theme;
import org.jspecify.annotations.Nullable;

/** Draws with Java 2D into an image. It needs no display, and any thread may use it. */
final class PngCanvas implements Canvas {
  /** A file has more pixels than its layout, to look sharp. */
  static final double FILE_DENSITY = 1.5;

  private static final float[] DOTS = {2, 3};

  private final BufferedImage image;
  private final Graphics2D graphics;
  private final double density;
  private final Theme theme;

  PngCanvas(int width, int height, double density, Theme theme) {
    this.density = density;
    this.theme = theme;
    image =
        new BufferedImage(
            (int) (width * density), (int) (height * density), BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.scale(density, density);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    cell(new Box(0, 0, width, height), theme.background());
  }

  Picture picture(List<Picture.Area> areas) {
    graphics.dispose();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    return new Picture(image.getWidth(), image.getHeight(), density, pixels, areas);
  }

  @Override
  public Theme theme() {
    return theme;
  }

  @Override
  public void clip(@Nullable Box box) {
    graphics.setClip(
        box == null
            ? null
            : new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
  }

  @Override
  public void stroke(Outline outline, int colour, double width, boolean dotted) {
    graphics.setColor(new Color(colour));
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dotted ? DOTS : null,
            0));
    graphics.draw(path(outline));
  }

  @Override
  public void fill(Outline outline, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(path(outline));
  }

  @Override
  public void cell(Box box, int colour) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    graphics.setColor(new Color(colour));
    graphics.fill(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  @Override
  public void dot(double x, double y, double radius, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void text(String text, double x, double baseline, int size, int colour, Anchor anchor) {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, size);
    double width = font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    double offset = anchor == Anchor.START ? 0 : anchor == Anchor.END ? width : width / 2;
    AffineTransform upright = graphics.getTransform();
    if (anchor == Anchor.UPRIGHT) {
      graphics.rotate(-Math.PI / 2, x, baseline);
    }
    graphics.setFont(font);
    graphics.setColor(new Color(colour));
    graphics.drawString(text, (float) (x - offset), (float) baseline);
    graphics.setTransform(upright);
  }

  @Override
  public void write(OutputStream out) throws IOException {
    graphics.dispose();
    // ImageIO would hide why a file cannot be written, and would use a temporary file of its own.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream png = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", png);
    }
    bytes.writeTo(out);
  }

  private static Path2D path(Outline outline) {
    Path2D path = new Path2D.Double();
    for (Outline.Corner corner : outline.corners()) {
      if (corner.joined()) {
        path.lineTo(corner.x(), corner.y());
      } else {
        path.moveTo(corner.x(), corner.y());
      }
    }
    return path;
  }
}
