package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.commands.Run.ROOT;
import static org.ihdde.commands.Run.ihdde;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** The commands with a proof: {@code enclose} and {@code reach}. */
class GuaranteeTest extends InFolder {
  private static final String DRIFT =
      """
      model Drift time 0 .. 1
      disturbance w in -1 .. 1
      state x[i in 1 .. 2]: m in 0 .. 1
      for i in 1 .. 2 { x[i]' = i * w }
      """;

  private static void assertHolds(CSVRecord row, String value, String widest) {
    BigDecimal lower = new BigDecimal(row.get("lower"));
    BigDecimal upper = new BigDecimal(row.get("upper"));
    assertThat(new BigDecimal(value)).isBetween(lower, upper);
    assertThat(upper.subtract(lower)).isLessThan(new BigDecimal(widest));
  }

  @Test
  void enclosesThePublishedEventTime() {
    Csv table =
        ihdde("enclose", ROOT.resolve("examples/growing-oscillator.ihdde"), "--bits", 100).table();
    assertThat(table.header()).containsExactly("event", "variable", "lower", "upper");
    assertThat(table.texts("event")).startsWith("1").endsWith("end");
    assertThat(table.texts("variable")).startsWith("time");
    assertHolds(
        table.rows().get(0), "73.54220619947169052418391703184533971883397796877226", "8e-31");
  }

  @Test
  void takesEveryDigitOfTheOptions() {
    Path model = model("model M time 0 .. 1 parameter k = 0 state x = 0 x' = k");
    String almostOne = "1.000000000000000000001";
    Csv table =
        ihdde("enclose", model, "--bits", 200, "--stop", almostOne, "--set", "k=" + almostOne)
            .table();
    assertHolds(table.rows().get(1), new BigDecimal(almostOne).pow(2).toString(), "1e-60");
  }

  @Test
  void refusesAVaryingDelayWithItsLine() {
    Path varying = model("model M time 0 .. 1 state x = 1\nx' = -x(t - x)");
    ihdde("enclose", varying).assertRefused("delay", ".ihdde:2:");
    ihdde("reach", varying).assertRefused("delay", ".ihdde:2:");
    ihdde("reach", model(DRIFT), "--order", 4).assertRefused("1, 2 or 3");
    ihdde("enclose", model(DECAY), "--bits", 0).assertRefused("bits");
    ihdde("enclose", model(DECAY), "--set", "kk=1").assertRefused("did you mean `k`");
  }

  @Test
  void reachesWhatTheDisturbanceCan() {
    Path svg = folder.resolve("tube.svg");
    Csv table = ihdde("reach", model(DRIFT), "--step", 0.25, "--set", "x=5", "--plot", svg).table();
    assertThat(table.header()).containsExactly("time", "variable", "lower", "upper");
    assertThat(table.numbers("time")).containsExactly(0, 0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1, 1);
    assertHolds(table.rows().get(9), "3", "4.001");
    assertHolds(table.rows().get(9), "7", "4.001");
    assertThat(svg).content().contains(">x[2] (m)<", ">bounds<", ">boxes<", ">sample solutions<");
  }

  @Test
  void theTubeHoldsBetweenTheSteps() {
    Csv table = ihdde("reach", model(DRIFT), "--step", 0.5, "--set", "x=5", "--tube").table();
    assertThat(table.header()).containsExactly("from", "to", "variable", "lower", "upper");
    assertThat(table.numbers("from")).containsExactly(0, 0, 0.5, 0.5);
    assertThat(table.numbers("to")).containsExactly(0.5, 0.5, 1, 1);
    assertHolds(table.rows().get(1), "4", "2.1");
    assertHolds(table.rows().get(1), "6", "2.1");
  }

  @Test
  void theStatusSaysWhetherAClaimIsProven() {
    Path drift = model(DRIFT);
    Run proven = ihdde("reach", drift, "--prove", "x[2] < 3.1");
    assertThat(proven.status()).isZero();
    assertThat(proven.err()).contains("proven for all solutions at all times: x[2] < 3.1");
    Run refuted = ihdde("reach", drift, "--prove", "x[2] < 2.5");
    refuted.assertFailed("`x[2] < 2.5` is not proven");
    assertThat(refuted.err()).contains("A simulated solution violates it at t = 0.75", "x[2] = 1");
    ihdde("reach", drift, "--prove", "w < 0 or w >= 0").assertFailed("No simulated solution");
    ihdde("reach", drift, "--prove", "y < 2").assertRefused("unknown name 'y'");
    ihdde("reach", drift, "--prove", "x[1]").assertRefused("write a condition");
  }

  @Test
  void aSetThatGrowsTooLargeKeepsItsBoxes() {
    Path svg = folder.resolve("tube.svg");
    Run run =
        ihdde("reach", model("model M time 0 .. 2 state x in 0.9 .. 1 x' = x^2"), "--plot", svg);
    run.assertFailed("at t = ");
    assertThat(Csv.parse(run.out()).last("time")).isBetween(0.5, 1.0);
    assertThat(svg).isNotEmptyFile();
  }
}
