package org.ihdde.ui.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.services.Derivatives;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.SensitivityOptions;
import org.ihdde.services.Services;
import org.ihdde.services.Trajectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  private static final Model DOSE =
      Models.parse("model Dose time 0 .. 2 parameter d = 3 state x = 1 x' = 0 at 1 { x += d }", "m")
          .model();

  @TempDir Path folder;

  @Test
  void aSimulationIsSavedWithBothSidesOfAJump() throws IOException {
    Trajectory run =
        Services.simulation().simulate(DOSE, RunOptions.DEFAULT, new Sampling.Intervals(2));

    SimulationResults.of("Dose", run, List.of()).save(folder.resolve("r.csv"));

    assertThat(folder.resolve("r.csv")).hasContent("time,x\n0,1\n1,1\n1,4\n2,4\n");
  }

  @Test
  void sensitivitiesAreSavedAsTheCommandLineWritesThem() throws IOException {
    SensitivityOptions times = SensitivityOptions.DEFAULT.withSampling(Sampling.at(0.5, 2));
    Derivatives derivatives = Services.sensitivity().differentiate(DOSE, RunOptions.DEFAULT, times);

    SensitivityResults.of("Dose", derivatives).save(folder.resolve("r.csv"));

    assertThat(folder.resolve("r.csv"))
        .hasContent("time,variable,parameter,value\n0.5,x,d,0\n2,x,d,1\n");
  }

  @Test
  void aFailedRunSaysSoAndKeepsItsRows() throws IOException {
    Model model = Models.parse("model Up time 0 .. 2 state x = 1 x' = x^2", "m").model();
    Trajectory run = Services.simulation().simulate(model, RunOptions.DEFAULT, Sampling.DEFAULT);

    Results results = SimulationResults.of("Up", run, List.of());

    assertThat(results.messages().get(0)).startsWith("Up failed: ");
    assertThat(results.curves().get(0).values().get()).hasSizeGreaterThan(200);
  }
}
