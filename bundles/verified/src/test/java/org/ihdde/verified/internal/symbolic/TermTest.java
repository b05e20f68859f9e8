package org.ihdde.verified.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Rational;
import org.junit.jupiter.api.Test;

class TermTest {
  private static final Term X = Term.variable(0);
  private static final Term Y = Term.variable(1);

  @Test
  void multiplesOfASurfaceShareTheirPrimitive() {
    Term surface = X.minus(Y.times(Rational.of(3))).plus(Term.ONE);
    assertThat(surface.times(Rational.of(-2, 7)).primitive()).isEqualTo(surface.primitive());
    assertThat(surface.times(Y).plus(Y.times(surface.negate()))).isEqualTo(Term.ZERO);
  }

  @Test
  void anEnergyIsConstantAlongItsField() {
    Term energy = Y.times(Y).times(Rational.HALF).minus(X.apply(Elementary.COS));
    Derivation pendulum = Derivation.along(List.of(Y, X.apply(Elementary.SIN).negate()));
    assertThat(pendulum.apply(energy)).isEqualTo(Term.ZERO);
  }

  @Test
  void wavesAreExactAtRightAngles() {
    for (int angles = -9; angles <= 9; angles++) {
      Substitution at = Substitution.of(0, Term.of(Rational.of(angles, 2)));
      Term angle = X.times(Term.PI);
      assertThat(at.apply(angle.apply(Elementary.SIN)))
          .isEqualTo(Term.of(Math.round(Math.sin(angles * Math.PI / 2))));
      assertThat(at.apply(angle.apply(Elementary.COS)))
          .isEqualTo(Term.of(Math.round(Math.cos(angles * Math.PI / 2))));
    }
  }
}
