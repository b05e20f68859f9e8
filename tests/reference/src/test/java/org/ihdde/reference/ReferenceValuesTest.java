package org.ihdde.reference;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Discontinuity.Kind;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default method against published, exact and independently computed values. */
class ReferenceValuesTest {
  @TestFactory
  Stream<DynamicTest> everyRow() {
    return Problems.table("values").stream()
        .collect(groupingBy(row -> row[0] + " " + row[1], LinkedHashMap::new, toList()))
        .entrySet()
        .stream()
        .map(entry -> dynamicTest(entry.getKey(), () -> check(entry.getValue())));
  }

  private static void check(List<String[]> rows) {
    Problem problem = Problems.named(rows.get(0)[0]);
    Simulation run = Simulation.start(problem, settings(rows.get(0)[1]));
    for (String[] row : rows) {
      run.advanceTo(Double.parseDouble(row[2]));
      double expected = Double.parseDouble(row[4]);
      double actual = row[3].equals("time") ? run.time() : run.value(problem.indexOf(row[3]));
      assertThat(actual)
          .as(row[3])
          .isCloseTo(expected, within(1e-7 * (expected == 0 ? 1 : Math.abs(expected))));
    }
  }

  private static Settings settings(String options) {
    String[] words = options.split("[ =]", -1);
    return switch (words[0]) {
      case "--set" -> Problems.TIGHT.withValue(words[1], Double.parseDouble(words[2]));
      case "--atol" -> Problems.TIGHT.withTolerances(1e-12, Double.parseDouble(words[1]));
      default -> Problems.TIGHT;
    };
  }

  @Test
  void findsAllDiscontinuitiesOfPaulsProblemWithImpulses() {
    List<String[]> expected = Problems.table("paul-impulses-discontinuities");
    List<Discontinuity> found =
        Problems.discontinuities(Problems.named("paul-impulses"), Problems.TIGHT);

    assertThat(found).hasSize(33).hasSameSizeAs(expected);
    for (int i = 0; i < found.size(); i++) {
      assertThat(found.get(i).time())
          .isCloseTo(Double.parseDouble(expected.get(i)[0]), within(1e-9));
      assertThat(found.get(i).order())
          .as(expected.get(i)[0])
          .isEqualTo(Integer.parseInt(expected.get(i)[1]));
    }
    // Kinds and parents from Lenz, Table 14.1.
    assertThat(found.get(0).kind()).isEqualTo(Kind.INITIAL);
    assertThat(found)
        .filteredOn(d -> d.kind() == Kind.ROOT)
        .extracting(Discontinuity::time)
        .containsExactly(2.5, 3.4, 3.88);
    assertThat(found.get(2).parent()).isEqualTo(2);
    assertThat(found.get(2).cause()).isEqualTo("y(y)");
    assertThat(found.get(24).parent()).isCloseTo(3.394450807608, within(1e-9));
  }

  /** The stick's angle amplifies errors a few hundred times, and is known to ten digits. */
  @ParameterizedTest
  @CsvSource({"paul-impulses, 12, 10", "epidemic, 11, 10", "stick-balancing, 10, 100"})
  void errorFollowsTheTolerance(String name, int digits, double multiple) {
    Problem problem = Problems.named(name);
    for (double exponent = 4; exponent <= digits; exponent += 0.5) {
      double tolerance = Math.pow(10, -exponent);
      Simulation run =
          Problems.solve(problem, Settings.DEFAULT.withTolerances(tolerance, 1e-3 * tolerance));
      for (String[] row : Problems.table("values")) {
        if (row[0].equals(name)) {
          double expected = Double.parseDouble(row[4]);
          assertThat(run.value(problem.indexOf(row[3])))
              .as("%s at %.1e", row[3], tolerance)
              .isCloseTo(expected, within(multiple * tolerance * Math.abs(expected)));
        }
      }
    }
  }
}
