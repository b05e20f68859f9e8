package org.ihdde.fmu.runtime.internal;

import org.ihdde.fmu.runtime.TapeFunctions;
import org.jspecify.annotations.Nullable;

/** What C calls, and where the translation starts. Each instance has statics of its own. */
final class Entry {
  private static @Nullable Bridge bridge;

  private Entry() {}

  /** Makes a {@link Call}. It throws only for lack of memory. */
  static void call(int call, double a, double b, double c, double d, double e) {
    if (bridge == null) {
      bridge = new Bridge();
    }
    bridge.call(call, a, b, c, d, e);
  }

  static double apply(int function, double x, double y) {
    return TapeFunctions.apply(function, x, y);
  }
}
