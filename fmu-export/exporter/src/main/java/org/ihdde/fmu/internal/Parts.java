package org.ihdde.fmu.internal;

import java.io.IOException;
import java.io.InputStream;

/** The files that {@code parts.xml} builds into this bundle. */
final class Parts {
  private Parts() {}

  static boolean has(String name) {
    return Parts.class.getResource("parts/" + name) != null;
  }

  static byte[] read(String name) throws IOException {
    try (InputStream in = Parts.class.getResourceAsStream("parts/" + name)) {
      if (in == null) {
        throw new IOException("this build of the exporter lacks " + name + "; build it with Maven");
      }
      return in.readAllBytes();
    }
  }
}
