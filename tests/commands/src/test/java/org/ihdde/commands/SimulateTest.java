package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.EPIDEMIC;
import static org.ihdde.commands.Run.PROBLEMS;
import static org.ihdde.commands.Run.ihdde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SimulateTest extends InFolder {
  private static final String INTEGRAL = "model M time 0 .. 4 input u = 0 state x = 0 x' = u";

  private static final String ARRAYS =
      "model M time 0 .. 1 constant N = 2 state x[i in 1 .. N] = i for i in 1 .. N { x[i]' = 0 }";

  @Test
  void givesTheEpidemicsPublishedValues() {
    Csv table = ihdde("simulate", EPIDEMIC, "--rtol", 1e-10, "--atol", 1e-12).table();
    assertThat(table.header()).containsExactly("time", "S", "E", "I", "R", "V", "D", "population");
    assertThat(table.last("D")).isCloseTo(40.72925671756, within(1e-7));
  }

  @Test
  void writes500IntervalsAndBothSidesOfAJump() {
    Run run = ihdde("simulate", model(DECAY));
    Csv table = run.table();
    assertThat(run.err()).isEmpty();
    assertThat(table.rows()).hasSize(502);
    assertThat(table.texts("time")).startsWith("0", "0.004", "0.008", "0.012").endsWith("2");
    assertThat(table.texts("time").subList(249, 253)).containsExactly("0.996", "1", "1", "1.004");
    assertThat(Arrays.copyOfRange(table.numbers("x"), 250, 252))
        .containsExactly(new double[] {Math.exp(-1), 2 * Math.exp(-1)}, within(1e-6));
  }

  @Test
  void showsJumpsAtTheStartAndAtTheEnd() {
    Path model = model("model M time 0 .. 1 state x = 0 x' = 0 at 0, 1 { x += 1 }");
    assertThat(ihdde("simulate", model).out())
        .startsWith("time,x\n0,0\n0,1\n0.002,1\n")
        .endsWith("\n0.998,1\n1,1\n1,2\n");
  }

  @Test
  void aJumpThatRoundingMovesOffTheGridHasTwoRowsOnly() {
    Path model = model("model M time 0 .. 1 state x = 0 x' = 0 every 0.1 { x += 1 }");
    assertThat(ihdde("simulate", model).table().rows()).hasSize(511);
  }

  @Test
  void givesTheRightLimitAtChosenTimes() {
    Csv table = ihdde("simulate", model(DECAY), "--at", "1,0.5,1").table();
    assertThat(table.texts("time")).containsExactly("0.5", "1");
    assertThat(table.last("x")).isCloseTo(2 * Math.exp(-1), within(1e-6));
    assertThat(
            ihdde("simulate", model(DECAY), "--interval", 0.3, "--stop", 1).table().texts("time"))
        .containsExactly("0", "0.3", "0.6", "0.9", "1");
  }

  @Test
  void endsWhereTheModelStops() {
    Path model = model("model M time 0 .. 9 state x = 0 x' = 2 when x >= 3 { stop }");
    assertThat(ihdde("simulate", model, "--at", "1,2,3").table().numbers("time"))
        .containsExactly(new double[] {1, 1.5}, within(1e-12));
    assertThat(ihdde("simulate", model).table().last("x")).isCloseTo(3, within(1e-12));
  }

  @Test
  void setsConstantsArraysAndElements() {
    Run run =
        ihdde(
            "simulate",
            model(ARRAYS),
            "--set",
            "x[2]=7",
            "--set",
            "x=5",
            "--set",
            "N=3",
            "--at",
            1);
    assertThat(run.out()).isEqualTo("time,x[1],x[2],x[3]\n1,5,7,5\n");
    ihdde("simulate", model(ARRAYS), "--set", "x[3]=1").assertRefused("x[1] to x[2]");
  }

  @Test
  void aLaterOptionReplacesAnEarlierOne() {
    Run run =
        ihdde("simulate", model(DECAY), "--stop", 9, "--set", "k=5", "--stop", 1, "--set", "k=0");
    assertThat(run.out()).endsWith("\n1,2\n");
  }

  @Test
  void reportsChosenVariables() {
    assertThat(ihdde("simulate", EPIDEMIC, "--of", "population,S", "--at", 0).out())
        .isEqualTo("time,population,S\n0,100,100\n");
  }

  @Test
  void drivesAnInputFromASpreadsheet() {
    Path table =
        file("u.csv", "Pump\r\nTime;U;Remark\r\n0;0;\r\n1;1,5;ramp\r\n2;1,5\r\n2;-1\r\n4;-1\r\n");
    Run run = ihdde("simulate", model(INTEGRAL), "--input", table, "--at", "1,2,4");
    assertThat(run.table().numbers("x"))
        .containsExactly(new double[] {0.75, 2.25, 0.25}, within(1e-9));
    assertThat(run.err()).contains("not used: `Remark`");
  }

  @Test
  void saysWhereAnInputTableFallsShortOrGoesBack() {
    Path model = model(INTEGRAL);
    assertThat(ihdde("simulate", model, "--input", file("u.csv", "time,u\n0,1\n3,1\n")).err())
        .contains("`u` from 0 to 3");
    ihdde("simulate", model, "--input", file("u.csv", "time,u\n0,1\n3,1\n2,1\n"))
        .assertRefused("u.csv:4: the time goes back from 3 to 2");
  }

  @Test
  void listsTheDiscontinuitiesOfTheThesisInOrder() throws IOException {
    Path events = folder.resolve("events.csv");
    Path model = PROBLEMS.resolve("paul-impulses.ihdde");
    ihdde("simulate", model, "--rtol", 1e-12, "--atol", 1e-14, "--events", events).assertDone();
    Csv found = Csv.read(events);
    Csv published = Csv.read(PROBLEMS.resolve("paul-impulses-discontinuities.csv"));
    assertThat(found.header()).containsExactly("time", "order", "kind", "cause", "parent");
    assertThat(found.numbers("time")).isSorted().contains(published.numbers("time"), within(1e-9));
    assertThat(found.texts("kind")).containsOnly("initial", "root", "propagated");
  }

  @Test
  void eventsAreSortedWhateverTheDelays() throws IOException {
    Path events = folder.resolve("events.csv");
    Path model =
        model(
            """
            model M time 0 .. 4
            state x = 1 history x = floor(2 * t)
            let gate = if sin(5 * t) > 0 then 1 else 0
            x' = x(t - 1 - sin(3 * t)^2) / 9 + gate(t - 1.3) - gate(t - 0.4)
            """);
    ihdde("simulate", model, "--events", events).assertDone();
    assertThat(Csv.read(events).numbers("time")).hasSizeGreaterThan(20).isSorted();
  }

  @Test
  void putsAJumpInTheHistoryFirst() throws IOException {
    Path events = folder.resolve("events.csv");
    Path model =
        model(
            "model M time 0 .. 0.9 state x = 1 history x = if t < -0.5 then 0 else 1 x' = x(t - 1)");
    ihdde("simulate", model, "--events", events).assertDone();
    assertThat(Csv.read(events).numbers("time")).containsExactly(-0.5, 0, 0.5);
    assertThat(Csv.read(events).texts("parent")).containsExactly("", "", "-0.5");
  }

  @Test
  void writesFilesAndLeavesStandardOutputEmpty() throws IOException {
    Path csv = folder.resolve("out.csv");
    Path png = folder.resolve("out.png");
    Run run = ihdde("simulate", model(DECAY), "-o", csv, "--plot", png, "--stats");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("steps", "rejections", "evaluations", "time");
    assertThat(csv).hasContent(ihdde("simulate", model(DECAY)).out());
    assertThat(ImageIO.read(png.toFile()).getWidth()).isGreaterThan(800);
  }

  @Test
  void aPlotHasUnitsAndJumpsWhateverTheRows() {
    Path svg = folder.resolve("out.svg");
    Run run = ihdde("simulate", model(DECAY), "--at", 2, "--plot", svg);
    assertThat(run.out()).isEqualTo(ihdde("simulate", model(DECAY), "--at", 2).out());
    assertThat(svg)
        .content()
        .contains(">Decay<", ">a dose that wears off<", ">x (mg)<", "stroke-dasharray");
  }

  @Test
  void aRunThatStopsEarlyStillGetsASmoothPlot() throws IOException {
    Path svg = folder.resolve("out.svg");
    Path model = model("model M time 0 .. 1e6 state x = 1 x' = x when x > 9 { stop }");
    ihdde("simulate", model, "--plot", svg).assertDone();
    assertThat(Files.readString(svg).chars().filter(letter -> letter == 'L').count())
        .isGreaterThan(1000);
  }

  @Test
  void aGermanLocaleChangesNothing() {
    String expected = ihdde("simulate", model(DECAY), "--set", "k=0.5").out();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      assertThat(ihdde("simulate", model(DECAY), "--set", "k=0.5").out()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }
}
