package org.ihdde.tests.workbench.user;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;

/** Presses keys and moves the mouse at the X server, so that they take the same way as a user's. */
final class Hands {
  private Hands() {}

  static void type(String text) throws Exception {
    xdotool("type", "--", text.replace('\n', '\r'));
  }

  /** Presses a key by its name in X, with modifiers as in ctrl+shift+f. */
  static void press(String key) throws Exception {
    xdotool("key", key);
  }

  static void point(Point at) throws Exception {
    xdotool("mousemove", Integer.toString(at.x), Integer.toString(at.y));
  }

  static void drag(Point from, Point to) throws Exception {
    point(from);
    xdotool("mousedown", "1");
    point(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
    point(to);
    xdotool("mouseup", "1");
  }

  private static void xdotool(String... arguments) throws Exception {
    List<String> command = Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList();
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException(command + " has failed");
    }
  }
}
