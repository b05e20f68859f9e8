package org.ihdde.io.plot;

import java.io.IOException;
import java.io.OutputStream;

/** What can be shown on a screen, and written as a file. */
public sealed interface Drawing permits Figure, Sketch {
  /** Draws into a stream, and leaves that open. */
  void write(Figure.Format format, OutputStream out) throws IOException;

  /**
   * Draws for a window of a size in points. The picture is larger if it would else be unreadable.
   *
   * @param density the pixels to a point
   */
  Picture render(int width, int height, double density, Theme theme);
}
