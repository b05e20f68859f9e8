package org.ihdde.commands;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.ihdde;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest extends InFolder {
  private static final String LINE =
      """
      model Line time 0 .. 4
      parameter a = 1 parameter b = 1
      state y = a y' = b
      """;

  /** The least-squares line is 0.9 + 1.9 t. */
  private static final String POINTS = "time,y\n0,1\n1,3\n2,4\n3,7\n";

  private Path data(String name, String column, DoubleUnaryOperator truth) {
    StringBuilder text = new StringBuilder("time," + column + "\n");
    for (double time = 0.25; time < 2; time += 0.5) {
      text.append(time).append(',').append(truth.applyAsDouble(time)).append('\n');
    }
    return file(name, text.toString());
  }

  private Run fitLine(String declarations) {
    return ihdde("fit", model(LINE + "estimate a, b\n" + declarations), file("y.csv", POINTS));
  }

  @Test
  void givesTheStatisticsOfALinearRegression() {
    Run run =
        ihdde("fit", model(LINE), file("y.csv", POINTS), "--estimate", "a,b", "--noise", "y=0.5");
    Csv table = run.table();
    assertThat(table.header()).containsExactly("parameter", "estimate", "sd", "lower", "upper");
    assertThat(table.texts("parameter")).containsExactly("a", "b");
    assertThat(table.numbers("estimate")).containsExactly(new double[] {0.9, 1.9}, within(1e-6));
    assertThat(table.last("sd")).isCloseTo(0.5 / Math.sqrt(5), within(1e-6));
    assertThat(table.last("upper")).isCloseTo(1.9 + 1.959964 * 0.5 / Math.sqrt(5), within(1e-5));
    assertThat(run.err()).contains("chi-square 2.8 for 2 degrees of freedom");
  }

  @Test
  void claimsNoTestOfTheFitWithoutANoiseLevel() {
    assertThat(fitLine("").err())
        .contains("noise y = 0.592 (estimated), 2 degrees of freedom")
        .doesNotContain("chi-square 2 ");
    assertThat(fitLine("noise y = 0.001").err()).contains("p < 1e-99");
  }

  @Test
  void pointsOutAUnitThatDiffersFromTheModels() {
    Path model = model(DECAY + "estimate k");
    assertThat(ihdde("fit", model, file("x.csv", "time,X (g)\n0.5,0.6\n0.9,0.4\n")).err())
        .contains("`x` is in g here, but in mg in the model");
    assertThat(ihdde("fit", model, file("x.csv", "time,x [mg],x (sd)\n0.5,0.6,1\n")).err())
        .doesNotContain("not converted");
  }

  @Test
  void aSpreadsheetGivesWhatACleanFileGives() {
    Path model = model(LINE + "estimate a, b noise y = b_noise / 2 parameter b_noise = 1");
    Path messy =
        file(
            "messy.csv",
            "\uFEFFRun 7;;;\r\n\r\n Time (s); Y ;Y sd;Who\r\n3;7,0;;A\r\n0;1;0,5;B\r\n;;;\r\n1;NA;;\r\n1;\"3\";;\r\n2;4;;\r\n");
    Run run = ihdde("fit", model, messy);
    Csv clean = ihdde("fit", model, file("y.csv", POINTS)).table();
    assertThat(run.table().numbers("estimate"))
        .containsExactly(clean.numbers("estimate"), within(1e-9));
    assertThat(run.table().numbers("sd")).containsExactly(clean.numbers("sd"), within(1e-9));
    assertThat(run.err()).contains("not used: `Who`");
  }

  @Test
  void leavesTheCellsOfUndeterminedParametersEmpty() {
    Path model =
        model("model M time 0 .. 2 parameter a = 1 parameter b = 1 state x = 1 x' = -a * b * x");
    Run run =
        ihdde(
            "fit",
            model,
            data("x.csv", "x", t -> exp(-2 * t)),
            "--estimate",
            "a,b",
            "--noise",
            "x=0.01");
    assertThat(run.table().texts("sd")).containsExactly("", "");
    assertThat(run.table().texts("upper")).containsExactly("", "");
    assertThat(run.err()).contains("a * b");
  }

  @Test
  void fitsSeveralExperimentsWithUnknownsOfTheirOwn() {
    data("low.csv", "x", t -> 2 * exp(-0.7 * t));
    data("high.csv", "x", t -> 5 * exp(-1.4 * t));
    Path model =
        model(
            """
            model M time 0 .. 2
            constant N = 2 parameter k = 1 parameter heat = 1 state x = 1 x' = -heat * k * x
            estimate k in 0 .. 5 * N
            experiment low "low.csv" { x := N }
            experiment high "high.csv" { heat := N  estimate x }
            """);
    Path svg = folder.resolve("fit.svg");
    Path json = folder.resolve("fit.json");
    Csv table = ihdde("fit", model, "--plot", svg, "--report", json, "--starts", 3).table();
    assertThat(table.texts("parameter")).containsExactly("k", "high.x");
    assertThat(table.numbers("estimate")).containsExactly(new double[] {0.7, 5}, within(1e-5));
    assertThat(svg).content().contains(">low<", ">high<", "residual of x");
    assertThat(json)
        .content()
        .contains("\"parameter\": \"high.x\"", "\"correlation\"", "\"minima\"", "\"residuals\"");
    ihdde("fit", model, "-o", folder.resolve("low.csv")).assertRefused("will not write over it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "constraint a + 1.5 * b == 4.75 | 1.9 | 1.9",
        "constraint y(1.5) == 4.75 | 1.9 | 1.9",
        "constraint y(4) - y(0) == 8 | 0.75 | 2",
        "constraint y'(1) == 2 | 0.75 | 2",
        "output z[i in 1 .. 2] = i * y  constraint sum(j in 1 .. 2: z[j](1.5)) == 14.25 | 1.9 | 1.9"
      })
  void keepsAConstraint(String constraint, double intercept, double slope) {
    assertThat(fitLine(constraint).table().numbers("estimate"))
        .containsExactly(new double[] {intercept, slope}, within(1e-6));
  }

  @Test
  void keepsBoundsFromTheModelOrTheOptions() {
    Path model = model(LINE + "estimate b in 0 .. 1.5");
    Path data = file("y.csv", POINTS);
    assertThat(ihdde("fit", model, data, "--estimate", "a,b").table().last("estimate"))
        .isEqualTo(1.5);
    assertThat(ihdde("fit", model, data, "--estimate", "b=0..1.25").table().last("estimate"))
        .isEqualTo(1.25);
  }

  @Test
  void aColumnOfTheDataDrivesAnInput() {
    Path model = model("model M time 0 .. 2 parameter k = 1 input u = 0 state y = 0 y' = k * u");
    Run run =
        ihdde("fit", model, file("y.csv", "time,u,y\n2,2,6\n0,0,0\n1,1,1.5\n"), "--estimate", "k");
    assertThat(run.table().last("estimate")).isCloseTo(3, within(1e-6));
    assertThat(run.err()).contains("drives that input");
  }

  @Test
  void aStopTimeLeavesLaterRowsOut() {
    Run run = ihdde("fit", model(LINE), file("y.csv", POINTS), "--estimate", "b", "--stop", 1.5);
    assertThat(run.table().last("estimate")).isCloseTo(2, within(1e-6));
    assertThat(run.err()).contains("after the stop time");
  }

  @Test
  void refusesWhatItCannotFit() {
    Path data = file("y.csv", POINTS);
    ihdde("fit", model(LINE), data).assertRefused("nothing to estimate");
    ihdde("fit", model(LINE), "--estimate", "a").assertRefused("no data");
    ihdde("fit", model(LINE), data, "--estimate", "A").assertRefused("did you mean `a`");
    ihdde("fit", model(LINE), data, "--estimate", "a", "--noise", "y=0").assertRefused("positive");
    ihdde("fit", model(LINE), file("early.csv", "time,y\n1,1\n-1,1\n"), "--estimate", "a")
        .assertRefused("early.csv:3: the time -1 lies before");
    ihdde("fit", model(LINE), file("sd.csv", "time,y,y_sd\n1,1,0\n"), "--estimate", "a")
        .assertRefused("sd.csv:2: `y_sd` must be positive");
    fitLine("noise y = -y").assertFailed("the noise of `y` must be positive");
    fitLine("constraint y(-1) == 0").assertRefused("model.ihdde:5:", "before the start");
  }

  @Test
  void fitsTheDelayOfAnEventAndTheHeightOfABound() {
    Path model =
        model(
            """
    model M time 0 .. 2
    parameter lag = 0.1 parameter top = 1.8 parameter rate = 2.5
    discrete u = 0 state x = 0 x' = rate * u
    bound x <= top
    when t > 0.1 after lag { u := 1 }
    estimate lag in 0 .. 1, top, rate
    """);
    Csv table =
        ihdde(
                "fit",
                model,
                data("x.csv", "x", t -> Math.min(1.5, 2 * (t - 0.22))),
                "--noise",
                "x=0.01",
                "--profile")
            .table();
    assertThat(table.numbers("estimate"))
        .containsExactly(new double[] {0.12, 1.5, 2}, within(1e-6));
    assertThat(table.numbers("upper")[1])
        .isCloseTo(1.5 + 1.959964 * 0.01 / Math.sqrt(2), within(1e-4));
  }

  @Test
  void warnsOfAnAbsoluteToleranceThatSwampsAState() {
    Path model =
        model(
            "model M time 0 .. 2 parameter k = 1 state c = 1e-9 c' = -k * c output y = 1e9 * c estimate k");
    Path data = data("y.csv", "y", t -> exp(-2 * t));
    assertThat(ihdde("fit", model, data, "--atol", "1e-6").err())
        .containsOnlyOnce("warning:")
        .contains("swamps `c`");
    assertThat(ihdde("fit", model, data, "--atol", "1e-18").err()).doesNotContain("warning:");
  }

  @Test
  void noiseMayFollowTheValueOfEachElement() {
    Path model =
        model(
            "model M time 0 .. 4 parameter m[i in 1 .. 2] = 1 parameter c = 0.5 output y[i in 1 .. 2] = m[i] estimate m noise y = c * y");
    Run run = ihdde("fit", model, file("y.csv", "time,y[1],y[2]\n0,1,10\n1,3,30\n"));
    double m = (Math.sqrt(4 + 5) - 2) / 0.5;
    assertThat(run.table().numbers("estimate"))
        .containsExactly(new double[] {m, 10 * m}, within(0.01));
    assertThat(run.err()).contains("log-likelihood", "AIC");
  }

  @Test
  void logNormalNoiseComesFromTheModelOrTheOptions() {
    String level = "model M time 0 .. 4 parameter m = 1 parameter s = 1 output y = m estimate m ";
    Path data = file("y.csv", "time,y\n0,1\n1,100\n");
    assertThat(
            ihdde("fit", model(level + "noise y = 1"), data, "--noise", "log(y)=2")
                .table()
                .last("estimate"))
        .isCloseTo(10, within(1e-2));
    Path xmi = folder.resolve("model.xmi");
    Path text = folder.resolve("again.ihdde");
    ihdde("convert", model(level + "estimate s noise log( y )=s"), xmi).assertDone();
    ihdde("convert", xmi, text).assertDone();
    ihdde("format", "--check", text).assertDone();
    assertThat(text).content().contains("noise log(y) = s");
    assertThat(ihdde("fit", xmi, data).table().numbers("estimate"))
        .containsExactly(new double[] {10, Math.log(10)}, within(1e-2));
    ihdde("fit", model(level + "noise sqrt(y) = 1")).assertRefused("as in 'noise log(x) = 0.2'");
  }

  @Test
  void plotsABandAndTheProfiles() {
    Path svg = folder.resolve("fit.svg");
    Path json = folder.resolve("fit.json");
    Csv table =
        ihdde(
                "fit",
                model(LINE),
                file("y.csv", POINTS),
                "--estimate",
                "a,b",
                "--profile",
                "--plot",
                svg,
                "--report",
                json)
            .table();
    assertThat(table.last("upper")).isCloseTo(1.9 + 4.302653 * Math.sqrt(0.35 / 5), within(2e-3));
    assertThat(svg).content().contains("95 % band", "95 % limit", ">a<", ">b<");
    assertThat(json).content().contains("\"profile\"", "\"logLikelihood\"", "\"aic\"");
  }
}
