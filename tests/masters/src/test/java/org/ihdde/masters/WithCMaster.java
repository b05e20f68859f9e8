package org.ihdde.masters;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The tests of a class share one master. */
abstract class WithCMaster {
  static CMaster master;

  @TempDir Path folder;

  @BeforeAll
  static void startMaster() {
    master = new CMaster();
  }

  @AfterAll
  static void endMaster() {
    master.close();
  }
}
