package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.PROBLEMS;
import static org.ihdde.commands.Run.ihdde;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad options end with status 2 and change nothing; a run that fails ends with 1 and its rows. */
class FailureTest extends InFolder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--set K=1 | did you mean `k`?",
        "--set k | write NAME=VALUE",
        "--set k=1,5 | write 1.5",
        "--set k=1,x=2 | repeat the option",
        "--set k=NaN | `NaN` is not a number",
        "--set k=1e999 | too large",
        "--set k[1]=1 | `k` is not an array",
        "--rtol 0 | relative tolerance",
        "--step -1 | the step must be positive",
        "--stop -1 | -1",
        "--method rk4 | none of auto, explicit, radau",
        "--at 3 | the time 3 lies outside the run, which goes from 0 to 2",
        "--at 1 --interval 1 | not both",
        "--interval 0 | must be positive",
        "--interval 1e-30 | more than 1e10 rows",
        "--plot out.pdf | .svg or .png",
        "--events nowhere/events.csv | its folder does not exist",
        "--input u.csv | the model has no input",
        "--stat | --stats"
      })
  void aBadOptionChangesNoFile(String options, String message) {
    Path result = file("result.csv", "good");
    Stream<Object> command = Stream.of("simulate", model(DECAY), "-o", result);
    ihdde(Stream.concat(command, Stream.of(options.split(" "))).toArray()).assertRefused(message);
    assertThat(result).hasContent("good");
    assertThat(folder.toFile().list()).containsOnly("model.ihdde", "result.csv");
  }

  @Test
  void neverWritesOverItsOwnInputOrTwiceToOneFile() {
    Path model = model(DECAY);
    ihdde("simulate", model, "-o", model).assertRefused("will not write over it");
    assertThat(model).hasContent(DECAY);
    Path both = folder.resolve("both.csv");
    ihdde("simulate", model, "-o", both, "--events", both).assertRefused("cannot both go to");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "convert",
        "format",
        "simulate",
        "export",
        "sensitivity",
        "fit",
        "sweep",
        "enclose",
        "reach"
      })
  void eachCommandHasHelpWithAnExample(String command) {
    Run run = ihdde(command, "--help");
    run.assertDone();
    assertThat(run.out()).contains("Usage: ihdde " + command, "Example: ihdde " + command);
    assertThat(ihdde("help", command)).isEqualTo(run);
    assertThat(ihdde("--help").out()).contains("\n  " + command + " ");
  }

  @Test
  void namesAModelThatCannotBeRead() {
    ihdde("simulate", folder.resolve("none.ihdde")).assertRefused("none.ihdde: no such file");
    ihdde("simulate", folder).assertRefused("cannot read " + folder);
    ihdde("simulate").assertRefused("MODEL", "ihdde simulate --help");
    ihdde("simulat").assertRefused("simulate");
    ihdde().assertRefused("Usage");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zeno-ball", "no-continuation"})
  void aRunThatCannotGoOnKeepsItsResults(String name) throws IOException {
    Path result = folder.resolve("result.csv");
    Path plot = folder.resolve("result.svg");
    Run run =
        ihdde(
            "simulate",
            PROBLEMS.resolve("pitfalls/" + name + ".ihdde"),
            "-o",
            result,
            "--plot",
            plot);
    run.assertFailed("at t = ");
    double time = Double.parseDouble(run.err().replaceAll("(?s).*at t = ([^:]+):.*", "$1"));
    assertThat(Csv.read(result).last("time")).isCloseTo(time, within(1e-9));
    assertThat(Csv.read(result).numbers("time")).isSorted();
    assertThat(plot).content().endsWith("</svg>\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^2", "sqrt(1 - t)"})
  void aBlowUpOrANanNamesTheEquationAndTheTime(String slope) {
    Run run = ihdde("simulate", model("model M\ntime 0 .. 2\nstate x = 1\nx' = " + slope));
    run.assertFailed("at t = ", slope, "model.ihdde:4:");
    assertThat(Csv.parse(run.out()).last("time")).isCloseTo(1, within(1e-3));
    assertThat(run.out()).doesNotContain("NaN", "Infinity");
  }
}
