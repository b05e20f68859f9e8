package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import org.ihdde.estimation.FitResult.Estimate;
import org.ihdde.estimation.FitResult.Status;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.Test;

/** Bounds, constraints and several experiments. */
class ConstraintsTest {
  private static final Problem CHAIN =
      Lab.model(
          """
          parameter k1 = 0.5  parameter k2 = 0.1  parameter dose = 1  parameter y0 = 1
          state x = dose  state y = y0
          x' = -k1 * x
          y' = k1 * x - k2 * y
          output sumIsOne = k1 + k2 - 1
          output sumIsTwo = k1 + k2 - 2
          output onCircle = k1^2 + k2^2 - 0.5
          output xIsTenth = x - 0.1
          """);

  private static final double[] TIMES = Lab.times(0.5, 0.5, 20);
  private static final Constraint SUM = onParameters("sumIsOne");

  private static Constraint onParameters(String output) {
    return new Constraint(output + " == 0", output, OptionalDouble.empty());
  }

  /** The solution for k1 = 0.7 and k2 = 0.3. */
  private static List<Measurement> chain(double dose, double y0) {
    return Lab.exact(
        "y",
        TIMES,
        t -> y0 * Math.exp(-0.3 * t) + 1.75 * dose * (Math.exp(-0.3 * t) - Math.exp(-0.7 * t)));
  }

  private static Experiment experiment(String name, double dose, List<Measurement> data) {
    return new Experiment(name, CHAIN, Settings.DEFAULT.withValue("dose", dose), data)
        .withFixed(List.of("dose"))
        .withUnknowns(Lab.unknowns("y0"))
        .withConstraints(List.of(SUM));
  }

  private static FitResult fit(List<Unknown> unknowns, Constraint... constraints) {
    Experiment experiment = Lab.experiment(CHAIN, Lab.noisy(chain(1, 1), 0.01, 3));
    return new Fit(unknowns, List.of(experiment.withConstraints(List.of(constraints)))).run();
  }

  @Test
  void severalExperimentsShareSomeUnknownsAndAConstraint() {
    FitResult result =
        new Fit(
                Lab.unknowns("k1", "k2"),
                List.of(experiment("low", 1, chain(1, 0.2)), experiment("high", 5, chain(5, 3))))
            .run();

    assertThat(result.estimates())
        .extracting(Estimate::name)
        .containsExactly("k1", "k2", "low.y0", "high.y0");
    assertThat(Lab.values(result)).containsExactly(new double[] {0.7, 0.3, 0.2, 3}, within(1e-7));
    assertThat(result.settings(1).values()).containsEntry("y0", Lab.values(result)[3]);
    assertThat(result.residuals(1).get(0).fitted())
        .isCloseTo(chain(5, 3).get(0).value(), within(1e-7));
  }

  @Test
  void aConstraintGivesTheStatisticsOfTheModelWithoutTheSpareParameter() {
    List<Experiment> experiments =
        List.of(
            experiment("low", 1, Lab.noisy(chain(1, 0.2), 0.05, 1)),
            experiment("high", 5, Lab.noisy(chain(5, 3), 0.05, 2)));
    Problem reduced =
        Lab.model(
            """
            parameter k1 = 0.5  parameter dose = 1  parameter y0 = 1
            state x = dose  state y = y0
            x' = -k1 * x
            y' = k1 * x - (1 - k1) * y
            """);
    List<Experiment> substituted =
        experiments.stream()
            .map(
                e ->
                    new Experiment(e.name(), reduced, e.settings(), e.measurements())
                        .withUnknowns(e.unknowns()))
            .toList();

    FitResult result = new Fit(Lab.unknowns("k1", "k2"), experiments).run();
    FitResult expected = new Fit(Lab.unknowns("k1"), substituted).run();

    assertThat(Lab.values(result)[0] + Lab.values(result)[1]).isCloseTo(1, within(1e-12));
    assertThat(Lab.values(result)[0]).isCloseTo(Lab.values(expected)[0], within(1e-5));
    assertThat(Lab.deviations(result)[1])
        .isCloseTo(Lab.deviations(expected)[0], withinPercentage(0.01));
    assertThat(Lab.deviations(result)[3])
        .isCloseTo(Lab.deviations(expected)[2], withinPercentage(0.01));
    assertThat(result.correlation(0, 1).orElseThrow()).isCloseTo(-1, within(1e-9));
    assertThat(result.degreesOfFreedom()).isEqualTo(37);
  }

  @Test
  void anExperimentsOwnSettingHidesASharedUnknown() {
    Experiment open = new Experiment("open", CHAIN, Settings.DEFAULT, chain(2, 1));

    FitResult result =
        new Fit(Lab.unknowns("k1", "k2", "dose"), List.of(experiment("set", 5, chain(5, 3)), open))
            .run();

    assertThat(Lab.values(result)).containsExactly(new double[] {0.7, 0.3, 2, 3}, within(1e-7));
  }

  @Test
  void aConstraintOnAValueAtATimeMayFixAnUnknown() {
    FitResult result =
        fit(
            Lab.unknowns("k1", "k2"),
            new Constraint("x(3) == 0.1", "xIsTenth", OptionalDouble.of(3)));

    assertThat(Lab.values(result)[0]).isCloseTo(Math.log(10) / 3, within(1e-6));
    assertThat(Lab.deviations(result)[0]).isZero();
    assertThat(Lab.deviations(result)[1]).isPositive();
  }

  @Test
  void aCurvedConstraint() {
    FitResult result = fit(Lab.unknowns("k1", "k2"), onParameters("onCircle"));

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(Math.hypot(Lab.values(result)[0], Lab.values(result)[1]))
        .isCloseTo(Math.sqrt(0.5), within(1e-8));
  }

  @Test
  void constraintsThatContradictEachOtherDoNotConverge() {
    FitResult result = fit(Lab.unknowns("k1", "k2"), SUM, onParameters("sumIsTwo"));

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.message()).contains("meet the constraint `sumIs");
    assertThat(result.estimates()).allMatch(estimate -> estimate.deviation().isEmpty());
  }

  @Test
  void aConstraintThatTheUnknownsCannotReachDoesNotConverge() {
    List<Unknown> bounded = List.of(new Unknown("k1", 0, 0.6), new Unknown("k2", 0, 0.2));

    assertThat(fit(bounded, SUM).message()).contains("meet the constraint `sumIsOne == 0`");
    assertThat(fit(Lab.unknowns("y0"), SUM).message()).contains("meet the constraint");
  }

  @Test
  void aBoundAndAConstraintTogether() {
    FitResult result = fit(List.of(new Unknown("k1", 0, 0.6), new Unknown("k2")), SUM);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(Lab.values(result)).containsExactly(new double[] {0.6, 0.4}, within(1e-12));
  }

  @Test
  void onABoundTheOthersFitAsIfItWereFixed() {
    Experiment fixed =
        new Experiment(
            "", CHAIN, Settings.DEFAULT.withValue("k1", 0.6), Lab.noisy(chain(1, 1), 0.01, 3));
    FitResult expected = new Fit(Lab.unknowns("k2"), List.of(fixed)).run();

    FitResult result = fit(List.of(new Unknown("k1", 0, 0.6), new Unknown("k2")));

    assertThat(Lab.values(result)[0]).isEqualTo(0.6);
    assertThat(Lab.values(result)[1]).isCloseTo(Lab.values(expected)[0], within(1e-5));
    assertThat(result.estimates().get(0).atBound()).isTrue();
    assertThat(result.estimates().get(0).upper()).hasValue(0.6);
    assertThat(result.notes()).anyMatch(note -> note.startsWith("On a bound: k1"));
  }

  @Test
  void aGuessOutsideItsBoundsStartsOnThemAndLeaves() {
    FitResult result = fit(List.of(new Unknown("k1", 0.55, 2), new Unknown("k2")));

    assertThat(result.estimates().get(0).guess()).isEqualTo(0.55);
    assertThat(Lab.values(result))
        .containsExactly(Lab.values(fit(Lab.unknowns("k1", "k2"))), within(1e-5));
    assertThat(result.notes()).anyMatch(note -> note.contains("outside its bounds"));
  }
}
