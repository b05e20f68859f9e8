package org.ihdde.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/**
 * Installs both features from the built site into a plain Eclipse, lets {@code Visit} use it, and
 * checks what that saw. The screenshots are left in {@code target/run}.
 */
@EnabledIf(value = "isWanted", disabledReason = WorkbenchTest.NEEDS)
class WorkbenchTest {
  static final String NEEDS = "needs xvfb-run, xdotool and GTK 3, on Linux for x86-64";

  private static final Path ROOT = Path.of(System.getProperty("ihdde.root"));
  private static final Path RUN = Path.of("target/run").toAbsolutePath();
  private static final Properties SEEN = new Properties();

  /** Where all tests must run, a missing platform is a failure and no reason to skip. */
  static boolean isWanted() {
    return Boolean.getBoolean("ihdde.skipsFail") || hasPlatform();
  }

  private static boolean hasPlatform() {
    return Files.isDirectory(Eclipse.PLATFORM)
        && Files.exists(Path.of("/usr/bin/xdotool"))
        && Stream.of("/usr/lib/x86_64-linux-gnu", "/usr/lib64", "/usr/lib")
            .anyMatch(libraries -> Files.exists(Path.of(libraries, "libgtk-3.so.0")));
  }

  @BeforeAll
  static void installAndVisit() throws IOException, InterruptedException {
    assertThat(hasPlatform()).as(NEEDS).isTrue();
    if (Files.exists(RUN)) {
      try (Stream<Path> old = Files.walk(RUN)) {
        old.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
    Eclipse eclipse = Eclipse.installIn(RUN);
    eclipse.install(
        "jar:file:" + System.getProperty("ihdde.site") + "!/",
        "org.ihdde.feature.feature.group,org.ihdde.ui.feature.feature.group");
    eclipse.addBundle(Path.of(System.getProperty("ihdde.user")));

    eclipse.runWorkbench("-Dihdde.root=" + ROOT, "-Dihdde.out=" + RUN);

    try (Reader seen = Files.newBufferedReader(RUN.resolve("seen.properties"))) {
      SEEN.load(seen);
    }
  }

  @Test
  void theVisitEndsWithNoErrorOfOursInTheLog() throws IOException {
    assertThat(SEEN.getProperty("failure")).isNull();
    assertThat(Files.readString(RUN.resolve("console.log")))
        .doesNotContain("at org.ihdde.", "!ENTRY org.ihdde");
  }

  @Test
  void theEditorColoursAndOutlines() {
    assertThat(SEEN).containsEntry("editor", "org.ihdde.ui.editor");
    assertThat(SEEN).containsEntry("keywordIsBold", "true");
    assertThat(seen("outline")).contains("immunity  parameter", "S  state", "at arrival");
  }

  @Test
  void anErrorThatIsTypedInIsMarkedUntilItIsMended() {
    assertThat(SEEN).containsEntry("marker", "unknown name 'latncy'; did you mean 'latency'?");
    assertThat(SEEN).containsEntry("marked", "latncy").containsEntry("mended", "true");
  }

  @Test
  void textThatCannotBeMeantGetsAWarning() {
    assertThat(seen("warning")).startsWith("'when stock < 0' does not hold 'stock' at its bound");
  }

  @Test
  void typingAddsNothingButIndentation() {
    assertThat(seen("typed"))
        .endsWith(
            """
 output w = size * g
 automaton a {
   mode up {
     goto up after 1
   }
 }
 let b=growth+szie\
 """);
    assertThat(seen("completions")).isEqualTo("growth - parameter\n");
  }

  @Test
  void keysFixFormatAndComment() {
    assertThat(seen("fixes")).isEqualTo("Change to 'size'\n");
    assertThat(seen("formatted")).contains("\nlet b = growth + size");
    assertThat(seen("commented")).contains("\n// let b = growth + size");
  }

  @Test
  void aNameIsFoundAndRenamedAcrossImports() {
    assertThat(seen("references")).hasLineCount(3).contains("neuron.ihdde:15:  input synaptic");
    assertThat(seen("renamed")).doesNotContain("synaptic");
    assertThat(seen("renamedInPart"))
        .contains("input current", "drive + current")
        .doesNotContain("synaptic");
  }

  @Test
  void brokenXmiGetsAMarker() {
    assertThat(seen("xmi")).isEqualTo("unknown name 'kk'; did you mean 'k'?");
  }

  @Test
  void namesExplainThemselvesAndLeadToTheirDeclarations() {
    assertThat(seen("hover")).contains("parameter latency = 4", "time from exposure");
    assertThat(seen("declaration")).startsWith("parameter latency");
  }

  @Test
  void importsAreFoundInTheWorkspace() {
    assertThat(SEEN)
        .containsEntry("emf.imports", "[]")
        .containsEntry("inPart", "neuron.ihdde: current");
    assertThat(seen("importGone")).startsWith("cannot import: there is no file");
  }

  @Test
  void theSimulationShowsTheReferenceValuesAndItsDiscontinuities() throws IOException {
    List<String[]> rows =
        Files.readAllLines(ROOT.resolve("tests/reference/src/test/resources/problems/values.csv"))
            .stream()
            .map(line -> line.split(",", -1))
            .filter(row -> row[0].equals("epidemic") && row[2].equals("350"))
            .toList();

    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      double reference = Double.parseDouble(row[4]);
      assertThat(cell("simulation", row[3], 1)).isCloseTo(reference, within(1e-4 * reference));
    }
    assertThat(seen("simulation"))
        .contains("50|at arrival|0|root", "54|exposing(t - latency)|1|propagated|50");
  }

  @Test
  void aStoredConfigurationSetsValuesAndTolerances() {
    assertThat(cell("stored", "x", 1)).isCloseTo(1 - 2 * 0.5 + 0.5 * 0.5 / 2, within(1e-8));
  }

  @Test
  void theDialogNamesWhatIsMisspeltOrMissing() {
    assertThat(seen("misspelt")).contains("the model has no 'kk'; did you mean 'k'?");
    assertThat(seen("noData")).contains("choose a table to fit");
  }

  @Test
  void sweepsAndProofsRunAsOnTheCommandLine() {
    assertThat(cell("sweep", "0.5", 3)).isCloseTo(0.125, within(1e-6));
    assertThat(Math.sqrt(0.5))
        .isBetween(cell("enclosure", "end|x", 2), cell("enclosure", "end|x", 3));
    assertThat(cell("reach", "1|x", 2)).isBetween(0.99 / Math.E, 1 / Math.E);
    assertThat(cell("reach", "1|x", 3)).isBetween(2 / Math.E, 2.01 / Math.E);
  }

  @Test
  void aSliderSolvesAgainAndAFailureLeavesTheLastRun() {
    assertThat(cell("slid", "k", 1)).isEqualTo(2);
    assertThat(cell("slid", "x", 1)).isCloseTo(Math.sqrt(1.5), within(1e-6));
    assertThat(seen("failed")).contains("The view still shows root.ihdde, run 2: k = 2.");
    assertThat(cell("afterFailure", "x", 1)).isEqualTo(cell("slid", "x", 1));
    assertThat(seen("runs")).isEqualTo("run 3: k = 0.25 (failed)\nrun 2: k = 2\nrun 1\n");
  }

  @Test
  void valuesAndEstimatesAreWrittenIntoTheModel() {
    assertThat(seen("written")).contains("\n\nparameter k = 0.25\n\n");
    assertThat(seen("estimated"))
        .containsPattern("parameter k = 0\\.(5|5000\\d*|4999\\d*)\nstate x = 1");
  }

  @Test
  void tenThousandVariablesAreListedAndFiltered() {
    assertThat(SEEN).containsEntry("ring", "10000");
    assertThat(seen("filtered")).hasLineCount(11).startsWith("x[999]|");
  }

  @Test
  void resultsAndTheDiagramLeadIntoTheText() {
    assertThat(SEEN).containsEntry("source", "goto off when room(t - lag) >= high");
    assertThat(SEEN).containsEntry("diagram", "heater");
  }

  @Test
  void theValuesUnderThePointerHaveTheirLine() {
    assertThat(SEEN).containsEntry("pointer", "RGB {119, 119, 119}");
  }

  @Test
  void thePlotFollowsTheDarkTheme() {
    assertThat(Integer.parseInt(seen("dark"))).isLessThan(100);
  }

  @Test
  void aWizardCopiesTheExamples() {
    for (String name :
        List.of("epidemic.ihdde", "thermostat-weather.csv", "control-loop/plant.ihdde")) {
      assertThat(RUN.resolve("workspace/ihdde-examples/" + name))
          .hasSameBinaryContentAs(ROOT.resolve("examples/" + name));
    }
  }

  @Test
  void sensitivitiesAndFitsRunFromTheSamePlace() {
    assertThat(cell("sensitivities", "∂x/∂k", 1)).isCloseTo(-1, within(1e-6));
    assertThat(cell("fit", "k", 1)).isCloseTo(0.5, within(1e-4));
  }

  @Test
  void sbmlRunsWithItsNote() {
    assertThat(seen("sbml")).contains("Repressor reached t = 100", "SBML has no stop time");
  }

  @Test
  void aRunCanBeCancelled() {
    assertThat(seen("cancelled")).endsWith("was cancelled.");
  }

  @Test
  void aNewModelRuns() {
    assertThat(seen("newModel")).startsWith("Population reached t = 40");
  }

  @Test
  void theWizardExportsAndVerifiesAnFmu() throws IOException {
    assertThat(seen("verified")).endsWith("Verified.");
    try (ZipFile fmu = new ZipFile(RUN.resolve("workspace/models/epidemic.fmu").toFile())) {
      assertThat(fmu.getInputStream(fmu.getEntry("modelDescription.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains("modelName=\"Epidemic\"");
    }
  }

  @Test
  void otherEmfToolsFindTheModelByExtensionPoint() {
    assertThat(SEEN)
        .containsEntry("emf.ihdde", "TextResource: model Decay")
        .containsEntry("emf.xmi", "XmiResource: model Everything");
  }

  private static String seen(String key) {
    assertThat(SEEN).containsKey(key);
    return SEEN.getProperty(key);
  }

  /** Returns a number from the row of the view's tables that starts with a name. */
  private static double cell(String run, String name, int column) {
    String row =
        seen(run).lines().filter(line -> line.startsWith(name + "|")).findFirst().orElseThrow();
    return Double.parseDouble(row.split("\\|", -1)[column]);
  }
}
