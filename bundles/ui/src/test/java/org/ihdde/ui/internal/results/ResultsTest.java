package org.ihdde.ui.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ihdde.io.plot.Limits;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Panel;
import org.ihdde.io.plot.Series;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Sources;
import org.ihdde.services.Derivatives;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.SensitivityOptions;
import org.ihdde.services.Services;
import org.ihdde.services.Variation;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Settings;
import org.ihdde.ui.internal.plot.Chart;
import org.ihdde.ui.internal.plot.Zoom;
import org.ihdde.ui.internal.results.Runs.Run;
import org.ihdde.ui.internal.text.Causes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTest {
  private static final String DOSE =
      "model Dose time 0 .. 2 parameter d = 3 parameter twice = 2 * d state x = 1 x' = 0 at 1 { x += d }";
  private static final String MIXED =
      """
      model Mixed time 0 .. 1 parameter k = 1
      state a = 0  a' = k  state b = 1  b' = -k  state huge = 0  huge' = 1e6  state c: m = 0  c' = sqrt(k)
      """;

  private static Model model(String text) {
    return Models.parse(text, "m.ihdde").model();
  }

  private static Simulations prepare(String text, int intervals) throws IOException {
    Model model = model(text);
    return new Simulations(
        model,
        Services.simulation().prepare(model, RunOptions.DEFAULT),
        new Sampling.Intervals(intervals));
  }

  private static Results solve(Simulations simulations, String name, double value)
      throws IOException {
    return simulations.solve(Map.of(name, value), List.of(), Monitor.NONE);
  }

  private static String csv(Results results) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    results.csv().write(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static Chart chart(Plotter plotter, Runs runs, Zoom zoom, String... chosen) {
    Plotter.Request request =
        new Plotter.Request(
            runs.current().orElseThrow(), runs.overlaid(), List.of(chosen), Optional.empty(), 1);
    return zoom.applyTo(plotter.chart(request, zoom));
  }

  @Test
  void aSimulationIsSavedWithBothSidesOfAJump() throws IOException {
    assertThat(csv(prepare(DOSE, 2).first())).isEqualTo("time,x\n0,1\n1,1\n1,4\n2,4\n");
  }

  @Test
  void aSliderSolvesAgainAndOtherParametersFollow() throws IOException {
    Results results = solve(prepare(DOSE, 2), "d", 5);

    assertThat(csv(results)).endsWith("2,6\n");
    assertThat(results.tuning().orElseThrow().values()).isEqualTo(Map.of("d", 5.0, "twice", 10.0));
  }

  @Test
  void sensitivitiesAreSavedAsTheCommandLineWritesThem() throws IOException {
    SensitivityOptions times =
        SensitivityOptions.DEFAULT.withParameters(List.of("d")).withSampling(Sampling.at(0.5, 2));
    Derivatives derivatives =
        Services.sensitivity().differentiate(model(DOSE), RunOptions.DEFAULT, times);

    assertThat(csv(SensitivityResults.of("Dose", derivatives)))
        .isEqualTo("time,variable,parameter,value\n0.5,x,d,0\n2,x,d,1\n");
  }

  @Test
  void aFailedRunSaysSoAndKeepsItsRows() throws IOException {
    Results results = prepare("model Up time 0 .. 2 state x = 1 x' = x^2", 500).first();

    assertThat(results.messages().get(0)).startsWith("Up failed at t = ");
    assertThat(results.solution().curves().get(0).values().get()).hasSizeGreaterThan(200);
  }

  @Test
  void oneMoveOfASliderIsOneRunAndAFailureLeavesTheLastGoodOne() throws IOException {
    Simulations mixed = prepare(MIXED, 4);
    Runs runs = new Runs();

    runs.add(mixed.first(), false);
    runs.add(solve(mixed, "k", 0.5), false);
    runs.add(solve(mixed, "k", 0.25), true);
    runs.add(solve(mixed, "k", -1), true);
    runs.add(solve(mixed, "k", -2), true);

    assertThat(runs.all())
        .map(Run::label)
        .containsExactly("run 3: k = -2 (failed)", "run 2: k = 0.25", "run 1");
    assertThat(runs.current().map(Run::number)).contains(2);
    assertThat(runs.overlaid()).map(Run::number).containsExactly(1);
  }

  @Test
  void onlyTheLatestRunsAreKept() throws IOException {
    Results results = prepare(DOSE, 2).first();
    Runs runs = new Runs();

    IntStream.range(0, 25).forEach(i -> runs.add(results, false));

    assertThat(runs.all()).hasSize(10).first().extracting(Run::number).isEqualTo(25);
  }

  @Test
  void panelsGoByUnitAndSizeAndStayWithTheirColoursAndZoom() throws IOException {
    Simulations mixed = prepare(MIXED, 4);
    Plotter plotter = new Plotter();
    Runs runs = new Runs();
    runs.add(mixed.first(), false);
    Chart before = chart(plotter, runs, Zoom.NONE, "a", "b", "huge", "c");
    Zoom zoom = Zoom.NONE.withX(before, 0, 0.25, 0.5).withY(before, 0, 0, 0.1);

    runs.add(solve(mixed, "k", 1e6), false);
    Chart after = chart(plotter, runs, zoom, "a", "b", "huge", "c");
    Chart withoutA = chart(plotter, runs, zoom, "b", "c");

    assertThat(before.lines())
        .map(lines -> lines.stream().map(Mark::name).toList())
        .hasToString("[[a, b], [huge], [c]]");
    assertThat(after.figure().panels()).map(Panel::xLimits).containsOnly(new Limits(0.25, 0.5));
    assertThat(after.figure().panels())
        .map(Panel::yLimits)
        .containsExactly(new Limits(0, 0.1), null, null);
    assertThat(after.figure().panels().get(0).marks())
        .filteredOn(Mark.Faded.class::isInstance)
        .hasSize(2);
    assertThat(withoutA.lines().get(0).get(0).colour())
        .isEqualTo(before.lines().get(0).get(1).colour());
  }

  @Test
  void thePointerReadsEachRunAndTheLaterValueAtAJump() throws IOException {
    Simulations dose = prepare(DOSE, 2);
    Runs runs = new Runs();
    runs.add(dose.first(), false);
    runs.add(solve(dose, "d", 5), false);

    Chart chart = chart(new Plotter(), runs, Zoom.NONE, "x");

    assertThat(chart.readings(0, 1, 0))
        .map(Chart.Reading::text)
        .containsExactly("time = 1", "x = 6", "x in run 1 = 4");
    assertThat(chart.readings(0, 0.99, 0)).map(Chart.Reading::text).contains("x = 1");
  }

  @Test
  void zoomingIntoALongRunShowsAllItsRows() throws IOException {
    Solution solution = prepare(MIXED, 100_000).first().solution();

    Series points =
        solution.overTime(solution.curve("a").orElseThrow(), new Limits(0.500_005, 0.501_005));

    assertThat(points.size()).isEqualTo(102);
    assertThat(solution.overTime(solution.curve("a").orElseThrow(), null).size())
        .isLessThanOrEqualTo(8000);
  }

  @Test
  void aSliderSpansTheRangeOrTheBoundsOrElseTwiceItsValue() throws IOException {
    String text =
        "model M time 0 .. 1 parameter a in -1 .. 3 parameter b = 2 parameter c = -4e-9 parameter d = 0"
            + " state x = 0 x' = a + b + c + d estimate b in 1 .. 60";

    List<Slider> sliders = prepare(text, 1).first().tuning().orElseThrow().sliders();

    assertThat(sliders)
        .map(each -> each.low() + ".." + each.high())
        .containsExactly("-1.0..3.0", "1.0..60.0", "-8.0E-9..0.0", "-1.0..1.0");
    assertThat(sliders).map(each -> each.at(1 / 3.0)).containsExactly(0.33, 20.7, -5.33e-9, -0.33);
    assertThat(sliders.get(1).holding(100).high()).isEqualTo(200);
  }

  @Test
  void aSweepOverTwoNamesIsAHeatMapThatCanBeRead() throws IOException {
    List<Variation> grid = List.of(Variation.range("d", 0, 4, 5), Variation.range("x", 0, 1, 2));

    Results results = SweepResults.of(Services.sweep(), model(DOSE), RunOptions.DEFAULT, grid);

    assertThat(results.sheet().columns()).containsExactly("d", "x.start", "status", "time", "x");
    assertThat(results.sheet().row().apply(9)).containsExactly("4", "1", "ok", "2", "5");
    assertThat(Chart.of(results.figure().orElseThrow()).readings(0, 2.2, 0.9))
        .last()
        .extracting(Chart.Reading::text)
        .isEqualTo("x = 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"x < 2.5 | proven for all solutions", "x > 0.5 | warning: `x > 0.5` is not proven"})
  void reachGivesATubeAndAVerdict(String claim, String verdict) throws IOException {
    ProofOptions proof =
        new ProofOptions(53, Optional.empty(), Optional.empty(), true, Optional.of(claim));

    Results results =
        ProofResults.reach(
            Services.guarantee(),
            model("model M time 0 .. 1 state x in 1 .. 2 x' = -x"),
            RunOptions.DEFAULT,
            proof);

    assertThat(results.messages().get(0)).startsWith(verdict);
    assertThat(csv(results)).startsWith("from,to,variable,lower,upper\n0,");
  }

  @Test
  void aSheetKeepsQuotedAndEmptyCells() {
    assertThat(Sheet.ofCsv("", "a,b,c,d\n\"w[1,2]\",,1,\n").row().apply(0))
        .containsExactly("w[1,2]", "", "1", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "epidemic",
        "water-tower",
        "traffic",
        "bouncing-ball",
        "relays",
        "irradiation",
        "hodgkin-huxley",
        "control-loop/loop"
      })
  void eachDiscontinuityOfAnExampleHasASource(String name) throws IOException {
    Model model =
        Models.load(Path.of(System.getProperty("ihdde.root"), "examples", name + ".ihdde")).model();
    Set<String> causes = new HashSet<>();
    Settings listening = Settings.DEFAULT.withListener(found -> causes.add(found.cause()));

    Services.simulation()
        .simulate(model, RunOptions.DEFAULT.withSettings(listening), new Sampling.Intervals(1));

    assertThat(causes)
        .isNotEmpty()
        .allSatisfy(cause -> assertThat(Causes.find(model, cause)).as(cause).isPresent());
  }

  @Test
  void aCauseInAPartLeadsIntoItsFile(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("cell.ihdde"),
        "model Cell state x = 0 x' = 1\nwhen x > 10 { stop }\nwhen (x > 1) priority 2 { x := 0 }");
    Model whole =
        Models.parse(
                "model M import \"cell.ihdde\" time 0 .. 2 part c[i in 1 .. 2] = Cell",
                folder.resolve("m.ihdde").toString())
            .model();

    assertThat(Causes.find(whole, "when x > 1 (in the part c[2])").map(Sources::position))
        .get()
        .asString()
        .endsWith("cell.ihdde:3:1");
  }
}
