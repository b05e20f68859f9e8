package org.ihdde.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.ihdde;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tables as people have them, groups of rows, and the fitted model as a file. */
class FitDataTest extends InFolder {
  private static final String RAMP =
      """
      // A tank that fills.
      model Ramp
      time 0 .. 3
      parameter rate = 1   // per day
      parameter flow = 1
      input u = 1
      state x = 0          /* empty */
      x' = rate * flow * u
      estimate rate in 0 .. 9
      """;

  /** The rate is 2 in both, from the levels 1 and 5. */
  private static final String TANKS =
      "Tank,day,level,flow\nA,0,1,1\nA,1,3,\nA,2,5,\nB/2,0,5,3\nB/2,2,17,3\n";

  private static double last(Run run, String column) {
    return run.table().last(column);
  }

  @Test
  void groupsSetParametersAndHaveUnknownsAndFilesOfTheirOwn() {
    Path saved = folder.resolve("fitted.ihdde");

    Run run =
        ihdde(
            "fit",
            model(RAMP),
            file("tanks.csv", TANKS),
            "--by",
            "tank",
            "--each",
            "x",
            "--column",
            "level=x",
            "--save",
            saved);

    assertThat(run.table().texts("parameter")).containsExactly("rate", "A.x", "B/2.x");
    assertThat(run.table().numbers("estimate"))
        .containsExactly(new double[] {2, 1, 5}, within(1e-7));
    assertThat(saved)
        .hasContent(
            RAMP.replace("rate = 1 ", "rate = " + run.table().texts("estimate").get(0) + " "));
    assertThat(folder.resolve("fitted-A.ihdde")).content().contains("/* empty */");
    assertThat(last(ihdde("simulate", folder.resolve("fitted-B_2.ihdde"), "--at", 2), "x"))
        .isCloseTo(17, within(1e-6));
  }

  @Test
  void savesArraysPartsAndTheOptionsValues() {
    file("cell.ihdde", "model Cell parameter g = 1 parameter h = 1 output v = g + h * t");
    Path model =
        model(
            """
            model M time 0 .. 1
            import "cell.ihdde"
            constant c = 1
            parameter w[i in 1 .. 2] = 1
            parameter r in 0 .. 2
            part one = Cell { g := 7 }
            part cell[i in 1 .. 3] = Cell
            output a = w[2] + c * w[1] + r * t
            estimate w[2], r, one.g, cell[2].h
            """);
    Path data = file("d.csv", "time,a,one.v,cell[2].v\n0,1,-4,1\n1,4,-3,6\n");
    Path saved = folder.resolve("fitted.ihdde");

    ihdde("fit", model, data, "--set", "c=3", "--save", saved).assertDone();

    Csv run = ihdde("simulate", saved, "--at", 1).table();
    assertThat(
            Stream.of("a", "one.v", "cell[1].v", "cell[2].v", "cell[3].v")
                .mapToDouble(run::last)
                .toArray())
        .containsExactly(new double[] {4, -3, 2, 6, 2}, within(1e-7));
  }

  @Test
  void readsStandardInputOnceForAllItsUses() {
    InputStream original = System.in;
    try {
      System.setIn(
          new ByteArrayInputStream("time,variable,value\n0,u,0\n3,u,3\n2,x,8\n".getBytes(UTF_8)));
      assertThat(last(ihdde("fit", model(RAMP), "-", "--input", "-"), "estimate"))
          .isCloseTo(4, within(1e-6));
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void theDatesOfAnInputFollowThoseOfTheData() {
    Path data = file("x.csv", "date,x\n2020-03-03,0\n2020-03-05,12\n");
    Path input = file("u.csv", "date,plant.u\n2020-03-01,0\n2020-03-07,6\n");

    assertThat(
            last(
                ihdde("fit", model(RAMP), data, "--input", input, "--column", "plant.u=u"),
                "estimate"))
        .isCloseTo(2, within(1e-6));
    assertThat(last(ihdde("simulate", model(RAMP), "--input", input, "--column", "plant.u=u"), "x"))
        .isCloseTo(4.5, within(1e-6));
  }

  @Test
  void timesFarOutsideTheSpanAreNamed() {
    Path serial = file("serial.csv", "time,x,u\n43891,1,1\n43894,2,1\n");

    ihdde("fit", model(RAMP), serial)
        .assertRefused("43891 .. 43894 lie far outside the model's time span, 0 .. 3");
    assertThat(ihdde("simulate", model(RAMP), "--input", serial).err())
        .contains("warning:", "far outside");
    assertThat(ihdde("fit", model(RAMP), file("minutes.csv", "time,x\n0,0\n4320,2\n")).err())
        .contains("warning:", "check their unit");
    assertThat(ihdde("fit", model(RAMP), serial, "--stop", 5e4).err())
        .doesNotContain("far outside");
  }

  @Test
  void refusesOptionsThatDoNotSuitTheTable() {
    Path model = model(RAMP);
    Path tanks = file("tanks.csv", TANKS);

    ihdde("fit", model, tanks).assertRefused("--column");
    ihdde("fit", model, tanks, "--column", "level=X").assertRefused("did you mean `x`");
    ihdde("fit", model, tanks, "--column", "level").assertRefused("HEADING=NAME");
    ihdde("fit", model, tanks, "--column", "level=x", "--each", "x").assertRefused("--by");
    ihdde(
            "fit",
            model,
            file("b.csv", TANKS + "B/2,3,23,4\n"),
            "--column",
            "level=x",
            "--by",
            "Tank")
        .assertRefused("b.csv:7:", "both 3 and 4");
    ihdde("fit", model, tanks, "--save", model).assertRefused("will not write over it");
    ihdde("fit", model, tanks, "--save", folder.resolve("fitted.txt"))
        .assertRefused(".ihdde or .xmi");
  }
}
