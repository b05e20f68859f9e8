package org.ihdde.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.commands.Run.ihdde;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class ExportTest extends InFolder {
  private static String description(Path fmu) throws IOException {
    try (ZipFile zip = new ZipFile(fmu.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry("modelDescription.xml")).readAllBytes(), UTF_8);
    }
  }

  @Test
  void namesTheFileAfterTheModelAndPrintsItsPathAlone() throws IOException {
    Run run = ihdde("export", model(DECAY), "-o", folder);
    Path fmu = folder.resolve("Decay.fmu");
    assertThat(run.out()).isEqualTo(fmu + "\n");
    assertThat(description(fmu)).contains("fmiVersion=\"2.0\"", "a dose that wears off");
  }

  @Test
  void theOptionsBecomeTheDefaults() throws IOException {
    Path fmu = folder.resolve("other.fmu");
    ihdde("export", model(DECAY), "-o", fmu, "--fmi", 3, "--set", "k=0.125", "--stop", 7.5)
        .assertDone();
    assertThat(description(fmu))
        .contains("fmiVersion=\"3.0", "start=\"0.125\"", "stopTime=\"7.5\"");
  }

  @Test
  void tunableParametersAreNamedOrAllThatCanBe() throws IOException {
    Path model =
        model(
            """
            model M time 0 .. 2 parameter w[i in 1 .. 2, j in 1 .. 2] = 1 parameter period = 1
            parameter twice = 2 * w[1, 2] state x = 1 x' = -twice * x - w[2, 1]
            every period { x := 1 }
            """);
    Path fmu = folder.resolve("M.fmu");
    ihdde("export", model, "-o", fmu, "--tunable", "w[1,2],w[2,1]", "--verify").assertDone();
    assertThat(description(fmu).split("\"tunable\"", -1)).hasSize(1 + 3);

    Run all = ihdde("export", model, "-o", fmu, "--tunable", "all", "--set", "twice=1");
    assertThat(all.err()).contains("`period` is not tunable: the times of `every period`");
    assertThat(description(fmu).split("\"tunable\"", -1)).hasSize(1 + 2);

    ihdde("export", model, "-o", fmu, "--tunable", "period").assertRefused("every period");
    ihdde("export", model, "-o", fmu, "--tunable", "twice").assertRefused("is calculated");
    ihdde("export", model, "-o", fmu, "--tunable", "x").assertRefused("it is a state");
    ihdde("export", model, "-o", fmu, "--tunable", "twic").assertRefused("did you mean `twice`");
  }

  @Test
  void theRuntimeIsNoLongerNeeded() {
    Run run = ihdde("export", model(DECAY), "-o", folder, "--with-runtime");
    run.assertDone();
    assertThat(run.err()).contains("note:", "no longer needed", "co-simulation, for ");
  }

  @Test
  void aCompiledFmuWithSourcesIsVerified() throws IOException {
    ihdde("export", model(DECAY), "-o", folder, "--source", "--compile", "--verify").assertDone();
    assertThat(description(folder.resolve("Decay.fmu"))).contains("<SourceFiles>");
  }

  @Test
  void aRefusalKeepsTheOldFile() {
    Path fmu = file("good.fmu", "good");
    Path model = model(DECAY);
    ihdde("export", model, "-o", fmu, "--fmi", 1).assertRefused("2 or 3");
    ihdde("export", model, "-o", fmu, "--set", "kk=1").assertRefused("did you mean `k`");
    ihdde("export", model, "-o", fmu, "--stop", -1).assertRefused("-1");
    ihdde("export", model, "-o", model).assertRefused("will not write over it");
    assertThat(fmu).hasContent("good");
    assertThat(folder.toFile().list()).containsOnly("good.fmu", "model.ihdde");
  }

  @Test
  void anFmuThatCannotFinishItsExperimentIsNotVerified() {
    Path model = model("model M time 0 .. 2 state x = 1 x' = x^2");
    ihdde("export", model, "-o", folder, "--verify").assertFailed("t = ");
  }
}
