package org.ihdde.ui.internal.launch;

import java.util.Locale;

/** What a launch configuration does with its model. */
enum Task {
  SIMULATION,
  SENSITIVITIES,
  FIT,
  SWEEP,
  ENCLOSE,
  REACH;

  /** Returns the name under which it is stored. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
