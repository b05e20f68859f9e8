package org.ihdde.compiler.internal.lowering;

import org.ihdde.compiler.flat.Op;

/**
 * What the coefficients of a table are computed with: doubles, or nodes that may hold parameters.
 */
interface Arithmetic<T> {
  Arithmetic<Double> DOUBLES =
      new Arithmetic<>() {
        @Override
        public Double number(int value) {
          return (double) value;
        }

        @Override
        public Double apply(Op op, Double a, Double b) {
          return switch (op) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            default -> a / b;
          };
        }

        @Override
        public Double ifPositive(Double test, Double then, Double otherwise) {
          return test > 0 ? then : otherwise;
        }
      };

  T number(int value);

  /** Adds, subtracts, multiplies or divides. */
  T apply(Op op, T a, T b);

  T ifPositive(T test, T then, T otherwise);

  default T plus(T a, T b) {
    return apply(Op.ADD, a, b);
  }

  default T minus(T a, T b) {
    return apply(Op.SUBTRACT, a, b);
  }

  default T times(T a, T b) {
    return apply(Op.MULTIPLY, a, b);
  }

  default T over(T a, T b) {
    return apply(Op.DIVIDE, a, b);
  }
}
