package org.ihdde.solver.internal.crossing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ihdde.solver.internal.crossing.ChebyshevSamples.Verdict;
import org.junit.jupiter.api.Test;

class ChebyshevSamplesTest {
  private static ChebyshevSamples of(DoubleUnaryOperator function) {
    double[][] rows = new double[ChebyshevSamples.COUNT][];
    Arrays.setAll(rows, j -> new double[] {function.applyAsDouble(ChebyshevSamples.NODES[j])});
    ChebyshevSamples samples = new ChebyshevSamples();
    samples.load(rows, 0);
    return samples;
  }

  private static Verdict aboveZero(DoubleUnaryOperator function) {
    return of(function).judge(0, Double.POSITIVE_INFINITY, 0);
  }

  @Test
  void tellsTheFourCasesApart() {
    assertThat(aboveZero(x -> 1.01 - x)).isEqualTo(Verdict.INSIDE);
    assertThat(aboveZero(x -> 0.99 - x)).isEqualTo(Verdict.LEAVES);
    assertThat(aboveZero(x -> (x - 0.4) * (x - 0.4) - 1e-9)).isEqualTo(Verdict.CLOSE);
    assertThat(aboveZero(x -> 1.5 + Math.sin(40 * x))).isEqualTo(Verdict.UNRESOLVED);
  }

  @Property(tries = 200, seed = "20261219", shrinking = ShrinkingMode.OFF)
  void noPolynomialThatDipsBetweenTheSamplesCountsAsInside(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double centre = random.nextDouble(0.01, 0.99);
    double depth = Math.pow(10, random.nextDouble(-12, -2));
    double skew = random.nextDouble(-0.9, 3);
    assertThat(aboveZero(x -> (x - centre) * (x - centre) * (1 + skew * x * x * x) - depth))
        .isNotEqualTo(Verdict.INSIDE);
  }

  @Test
  void aBandExcusesAsMuchAsItIsWide() {
    ChebyshevSamples samples = of(x -> 1 - x - 1e-9);
    assertThat(samples.judge(0, 2, 2e-9)).isEqualTo(Verdict.INSIDE);
    assertThat(samples.judge(0, 2, 5e-10)).isEqualTo(Verdict.LEAVES);
  }

  @Test
  void recognizesWhatIsLeftOfACancellation() {
    assertThat(of(x -> (0.1 + x) - x - 0.1).residue()).isBetween(1e-18, 1e-15);
    assertThat(of(x -> 1e-16 * x).residue()).isZero();
  }
}
