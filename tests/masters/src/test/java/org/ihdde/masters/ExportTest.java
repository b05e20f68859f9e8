package org.ihdde.masters;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.fmu.FmuExport;
import org.ihdde.fmu.Verification;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  private static final String STOPPING =
      """
      model M time 0 .. 9 state x = 0
      automaton a { mode up { x' = 1 goto down when x >= 1 } mode down { x' = -1 } }
      output falling = a.down
      when x < -1.234 { x := 5; stop }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theEpidemicIsVerified(FmiVersion version) throws IOException {
    Fmu fmu = Fmu.of(Fmu.example("epidemic"), version, folder);
    Verification verification = fmu.export().verify(fmu.file());
    assertThat(verification.report())
        .contains("500 steps from t = 0 to 350", "7 variables at 501 times", "175: the run repeats")
        .contains(version == FMI_2 ? "JavaFMI" : "with 1 event")
        .endsWith("\nVerified.");
    assertThat(verification.passed()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void aModelThatStopsIsVerified(FmiVersion version) throws IOException {
    Fmu fmu = Fmu.of(STOPPING, version, folder);
    assertThat(fmu.export().verify(fmu.file()).report())
        .contains("to 3.234")
        .endsWith("\nVerified.");
  }

  /** Its current is the small difference of two voltages, and has their errors. */
  @Test
  void anFmuThatTakesOtherStepsIsVerified() throws IOException {
    Fmu fmu = Fmu.of(Fmu.example("rectifier"), FMI_3, folder);
    assertThat(fmu.export().verify(fmu.file()).report()).endsWith("\nVerified.");
  }

  @Test
  void aDifferentFmuIsNotVerified() throws IOException {
    Fmu fmu = Fmu.of(Fmu.example("epidemic"), FMI_3, folder);
    FmuExport other = fmu.export().withSettings(Settings.DEFAULT.withValue("travellers", 2.001));
    Verification verification = other.verify(fmu.file());
    assertThat(verification.passed()).isFalse();
    assertThat(verification.report()).contains("beyond the tolerance").endsWith("Not verified.");
  }

  @Test
  void failuresOfTheMasterOrTheModelAreReported() throws IOException {
    Fmu fmu = Fmu.of(EventsTest.BALL, FMI_2, folder);
    assertThat(fmu.export().withSettings(Settings.DEFAULT.withStop(5)).verify(fmu.file()).report())
        .startsWith("Not verified: the direct solve fails at t = ");
    Files.writeString(fmu.file(), "no archive");
    assertThat(fmu.export().verify(fmu.file()).report())
        .startsWith("Not verified: the FMU failed in JavaFMI");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anExportIsReproducibleAndHoldsNoPath(boolean withC) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String name : List.of("one", "another one")) {
      Path home = Files.createDirectory(folder.resolve(name));
      Path model = Files.writeString(home.resolve("m.ihdde"), STOPPING);
      FmuExport.of(Fmu.load(model))
          .withCSources(withC)
          .withCompilation(withC)
          .write(home.resolve("M.fmu"));
      files.add(home.resolve("M.fmu"));
    }

    assertThat(files.get(0)).hasSameBinaryContentAs(files.get(1));
    try (ZipFile zip = new ZipFile(files.get(0).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String content = new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1);
        assertThat(Stream.of(folder.toString(), Fmu.ROOT + "/fmu-export", "/ihdde-fmu"))
            .as(entry.getName())
            .noneMatch(content::contains);
      }
    }
  }

  @Test
  void anFmuCarriesItsLicencesAndNoJava() throws IOException {
    List<String> notes = new ArrayList<>();
    Fmu fmu =
        Fmu.of(STOPPING, FMI_2, folder, export -> export.withRuntime(true).withNotes(notes::add));

    assertThat(notes).singleElement().asString().contains("no longer needed");
    assertThat(fmu.file()).hasSameBinaryContentAs(Fmu.of(STOPPING, FMI_2, folder).file());
    assertThat(fmu.folder().resolve("resources").toFile().list()).containsExactly("model.bin");
    Path licences = fmu.folder().resolve("documentation/licenses");
    assertThat(licences.resolve("license.txt")).content().contains("ihdde", "EJML", "MinGW-w64");
    assertThat(licences.resolve("Apache-2.0.txt"))
        .hasSameTextualContentAs(Fmu.ROOT.resolve("LICENSE"));
  }

  @Test
  void aFailedExportLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("M.fmu"), "old");
    FmuExport export = FmuExport.of(Fmu.compile(STOPPING));
    assertThatThrownBy(
            () -> export.withSettings(Settings.DEFAULT.withValue("nothing", 1)).write(file))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("nothing");
    assertThatThrownBy(() -> export.write(folder)).hasMessageContaining("is not a file");
    assertThatThrownBy(() -> export.write(folder.resolve("no/M.fmu")))
        .hasMessageContaining("does not exist");
    assertThat(folder.toFile().list()).containsExactly("M.fmu");
    assertThat(file).hasContent("old");
  }
}
