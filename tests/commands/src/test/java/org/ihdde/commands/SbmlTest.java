package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.ROOT;
import static org.ihdde.commands.Run.ihdde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SBML in the commands. Each file has one feature, and values that are worked out by hand. */
class SbmlTest extends InFolder {
  private static final Path FILES = ROOT.resolve("tests/commands/src/test/resources/sbml");
  private static final Path REACTIONS = FILES.resolve("reactions.xml");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reactions         | A=0.735758882 B=7.05696447 E=3 R=0.735758882
          stoichiometry     | A=20 B=6 n=2
          rules             | x=6 y=38 z=40.6666667
          growing-cell      | cell=3 A=2 K=1 B=3 N=1.33333333 A_amount=6
          dividing-cell     | cell=1 A=6 B=5 D=10
          functions         | x=5 y=7 z=1
          mathml            | a=3.68130344 b=2.81200769 c=9 d=1.5 e=2.5 f=-301 g=30 h=8 i=4 j=6.52214179 k=9
          delay             | x=3 y=2 z=7.75 w=-1
          rate-of           | dx=6 dA=-1
          algebraic         | z=2 y=12 cell=3 A=6
          event-delay       | early=0.5 late=1.5
          event-priority    | n=1234
          event-persistence | kept=1 dropped=0
          event-start       | a=1 b=0 c=1 d=1
          event-cascade     | a=2 b=1 flag=0 seen=1
          submodels         | S=0.676676416 b.S=0.135335283 c.inner.S=0.135335283 a.x=2 y=1
          conversion        | X=10 slow.S=0.0497870684
          names             | state_=7 A=80
          level2            | A=3 B=6 then_=1.5
          """)
  void hasItsValuesAtTwoAlsoAsTextAndXmi(String name, String values) {
    Path sbml = FILES.resolve(name + ".xml");
    Run run = ihdde("simulate", sbml, "--stop", 2, "--rtol", 1e-9);

    assertThat(run.err()).doesNotContain("warning", "stop time");
    for (String value : values.split(" ", -1)) {
      String[] sides = value.split("=", -1);
      assertThat(run.table().last(sides[0]))
          .as(sides[0])
          .isCloseTo(Double.parseDouble(sides[1]), within(1e-7));
    }
    for (Path converted : List.of(folder.resolve("m.ihdde"), folder.resolve("m.xmi"))) {
      ihdde("convert", sbml, converted).assertDone();
      assertThat(ihdde("simulate", converted, "--stop", 2, "--rtol", 1e-9).out())
          .isEqualTo(run.out());
    }
  }

  @Test
  void notesTellOfTheStopTimeAndOfNewNames() {
    Run run = ihdde("simulate", FILES.resolve("names.xml"));

    assertThat(run.table().last("time")).isEqualTo(100);
    assertThat(run.err())
        .contains(
            "note: SBML has no stop time, so it is 100",
            "note: 't' cannot be a name here, so it is called 't_'",
            "'exp_'")
        .doesNotContain("'sin'", "R_k");
  }

  @Test
  void anEventThatNeedsNoOptionIsWrittenWithout() throws IOException {
    Path text = folder.resolve("m.ihdde");
    ihdde("convert", FILES.resolve("dividing-cell.xml"), text).assertDone();

    assertThat(Files.readString(text))
        .contains(
            "output A = A_amount / cell  // concentration in cell",
            "when t >= 1 { cell := cell / 2;");
  }

  @Test
  void valuesCanBeSetAndDifferentiatedBy() {
    Csv slopes =
        ihdde("sensitivity", REACTIONS, "--stop", 2, "--set", "A=1", "--of", "A", "--wrt", "R_k")
            .table();
    Csv nested =
        ihdde(
                "simulate",
                FILES.resolve("submodels.xml"),
                "--stop",
                2,
                "--set",
                "b.k=2",
                "--of",
                "b.S")
            .table();

    assertThat(slopes.last("value")).isCloseTo(-2 / Math.E, within(1e-6));
    assertThat(nested.last("b.S")).isCloseTo(Math.exp(-4), within(1e-6));
  }

  @Test
  void aRuleHoldsAtEachTimeAsItIsWritten() {
    Run run = ihdde("simulate", FILES.resolve("instants.xml"), "--at", "0,1,2");

    assertThat(run.table().numbers("until")).containsExactly(1, 1, 0);
    assertThat(run.table().numbers("before")).containsExactly(1, 0, 0);
    assertThat(run.table().texts("ratio")).containsExactly("NaN", "1", "1");
    assertThat(run.err()).containsOnlyOnce("warning: at t = 0.0: the output `ratio` is NaN");
  }

  @Test
  void startValuesFollowOneThatIsSet() {
    Csv table = ihdde("simulate", FILES.resolve("rules.xml"), "--set", "x=4", "--at", 0).table();

    assertThat(List.of(table.last("x"), table.last("z"))).containsExactly(4.0, 12.0);
  }

  @Test
  void aConstantIsReportedIfItIsAskedFor() {
    Csv table = ihdde("simulate", REACTIONS, "--of", "A,cell").table();

    assertThat(table.header()).containsExactly("time", "A", "cell");
    assertThat(table.numbers("cell")).containsOnly(2);
  }

  @Test
  void theOtherCommandsTakeIt() {
    Path data = file("data.csv", "time,A\n1,0.7357589\n2,0.2706706\n3,0.0995741\n");
    Csv bounds = ihdde("enclose", REACTIONS, "--stop", 2).table();
    int row = bounds.texts("variable").lastIndexOf("A");

    assertThat(2 / Math.E)
        .isBetween(bounds.numbers("lower")[row] - 1e-15, bounds.numbers("upper")[row] + 1e-15);
    assertThat(ihdde("fit", REACTIONS, data, "--estimate", "R_k").table().numbers("estimate")[0])
        .isCloseTo(1, within(1e-5));
    assertThat(ihdde("sweep", REACTIONS, "--stop", 2, "--vary", "R_k=0.5,1").table().last("A"))
        .isCloseTo(2 * Math.exp(-2), within(1e-5));
    assertThat(ihdde("check", REACTIONS).out()).contains("model: reactions");
    ihdde("export", FILES.resolve("event-priority.xml"), "-o", folder.resolve("m.fmu"), "--verify")
        .assertDone();
    ihdde("enclose", FILES.resolve("event-priority.xml")).assertRefused("does not take `priority`");
    ihdde("format", REACTIONS).assertRefused("`ihdde convert`");
  }

  @Test
  void itCanBeAPart() throws IOException {
    Files.copy(FILES.resolve("submodels.xml"), folder.resolve("tanks.sbml"));
    Path whole =
        model(
            "model Whole import \"tanks.sbml\" time 0 .. 2 part p = submodels { b.k := 2 } output y = p.b.S");
    Path xmi = folder.resolve("whole.xmi");
    ihdde("convert", whole, xmi).assertDone();

    for (Path file : List.of(whole, xmi)) {
      Run run = ihdde("simulate", file);
      assertThat(run.table().last("y")).isCloseTo(Math.exp(-4), within(1e-6));
      assertThat(run.err()).doesNotContain("stop time");
    }
  }
}
