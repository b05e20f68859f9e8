package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ihdde.fmu.FmiVersion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** An FMU means what the commands mean. The table explains its rows. */
class FmuMeaningTest extends WithCMaster {
  /** The instants of the table's models fall on communication points. */
  private static final double STEP = 0.5;

  @ParameterizedTest(name = "{3}")
  @CsvFileSource(files = "../reference/src/test/resources/meaning.txt", delimiter = '|')
  void theFmuGivesTheValue(double value, double slope, String mayRefuse, String declarations) {
    Fmu fmu = Fmu.of("model Meaning  parameter p = 1\n" + declarations, FmiVersion.FMI_3, folder);
    double stop = Double.parseDouble(fmu.query("//DefaultExperiment/@stopTime"));
    master.open(fmu, 0).initialize(CMaster.NONE, 0, stop);
    double time = 0;
    while (time < stop && !master.step(time, Math.min(STEP, stop - time)).stopped()) {
      time += STEP;
    }
    assertThat(master.get("x")).isCloseTo(value, within(1e-6));
  }
}
