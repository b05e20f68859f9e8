package org.ihdde.io.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ihdde.io.internal.plot.FigurePainter;

/**
 * Panels under a title.
 *
 * @param remark a line below the title, or an empty string
 * @param columns how many panels stand side by side
 */
public record Figure(String title, String remark, int columns, List<Panel> panels)
    implements Drawing {
  /** A type of image file. */
  public enum Format {
    SVG,
    PNG;

    /** Returns the format that a file's extension names. */
    public static Optional<Format> of(Path file) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      if (name.endsWith(".svg")) {
        return Optional.of(SVG);
      }
      return name.endsWith(".png") ? Optional.of(PNG) : Optional.empty();
    }
  }

  /** Stacks a few panels, and puts more of them in two columns. */
  public Figure(String title, String remark, List<Panel> panels) {
    this(title, remark, panels.size() > 4 ? 2 : 1, panels);
  }

  /** The title and the remark are left to the window. */
  @Override
  public Picture render(int width, int height, double density, Theme theme) {
    return new FigurePainter(this).render(width, height, density, theme);
  }

  @Override
  public void write(Format format, OutputStream out) throws IOException {
    new FigurePainter(this).write(format, out);
  }
}
