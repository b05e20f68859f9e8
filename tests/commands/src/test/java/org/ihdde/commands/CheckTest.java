package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.commands.Run.EPIDEMIC;
import static org.ihdde.commands.Run.ihdde;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The commands that only read a model: {@code check} and {@code convert}. */
class CheckTest extends InFolder {
  private static final String FAULTY =
      """
      model Faulty
      time 0 .. 1
      parameter speed = 1
      state x = 0
      state none = 0
      state twice = 0
      state late = 0
      x' = sped
      twice' = 1
      twice' = x > 1
      let a = b
      let b = a
      late' = x(t + 1)
      """;

  @Test
  void sumsUpAModel() {
    Run run = ihdde("check", EPIDEMIC);
    run.assertDone();
    assertThat(run.out())
        .contains(
            "class: impulsive hybrid delay differential equation",
            "states: 6 (S, E, I, R, V, D)",
            " constant)",
            "switches: ",
            "events: 1 (1 timed)");
  }

  @Test
  void listsEveryErrorWithItsPlace() {
    Path model = model(FAULTY);
    Run run = ihdde("check", model);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out().lines())
        .allMatch(line -> line.matches("\\Q" + model + "\\E:\\d+:\\d+: (error|warning): .*"))
        .anyMatch(line -> line.matches(".*:5:7: error: .*none.*equation.*"))
        .anyMatch(line -> line.matches(".*:8:6: error: .*sped.*speed.*"))
        .anyMatch(line -> line.matches(".*:10:1: error: .*twice.*"))
        .anyMatch(line -> line.matches(".*:10:10: error: .*number.*"))
        .anyMatch(line -> line.matches(".*:1[12]:\\d+: error: .*(itself|circ|cycle).*"))
        .anyMatch(line -> line.matches(".*:13:\\d+: error: .*future.*"));
    ihdde("simulate", model).assertRefused(run.out().lines().toArray(String[]::new));
  }

  @Test
  void xmiAndBackKeepsTheSolutionAndTheDescriptions() {
    Path xmi = folder.resolve("epidemic.xmi");
    Path text = folder.resolve("again.ihdde");
    assertThat(ihdde("convert", EPIDEMIC, xmi)).isEqualTo(new Run(0, "", ""));
    assertThat(ihdde("convert", xmi, text)).isEqualTo(new Run(0, "", ""));
    Run original = ihdde("simulate", EPIDEMIC);
    assertThat(ihdde("simulate", xmi)).isEqualTo(original);
    assertThat(ihdde("simulate", text)).isEqualTo(original);
    assertThat(text).content().contains("\"how long recovery protects\"");
  }

  @Test
  void aConversionThatFailsChangesNothing() {
    Path xmi = file("good.xmi", "good");
    ihdde("convert", model(FAULTY), xmi).assertRefused("sped");
    assertThat(xmi).hasContent("good");
    ihdde("convert", EPIDEMIC, folder.resolve("out.txt")).assertRefused(".ihdde or .xmi");
    ihdde("convert", EPIDEMIC, folder.resolve("no/out.xmi")).assertRefused("out.xmi", "folder");
  }
}
