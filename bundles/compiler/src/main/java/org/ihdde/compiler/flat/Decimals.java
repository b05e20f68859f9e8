package org.ihdde.compiler.flat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic on literals, where the result is exact and short. */
final class Decimals {
  private static final int MOST_DIGITS = 80;
  private static final int LARGEST_SCALE = 300;
  private static final int HIGHEST_POWER = 64;

  private Decimals() {}

  /** Returns the exact value of an operation, or null if it has none that is a short decimal. */
  static @Nullable BigDecimal fold(Op op, Node[] operands) {
    if (op == Op.FLOOR && operands[0].op() == Op.DIVIDE) {
      Node dividend = operands[0].operand(0);
      Node divisor = operands[0].operand(1);
      return isShort(dividend) && isShort(divisor) && !divisor.is(0)
          ? dividend.decimal().divide(divisor.decimal(), 0, RoundingMode.FLOOR)
          : null;
    }
    if (operands.length == 0 || !isShort(operands[0]) || !isShort(operands[operands.length - 1])) {
      return null;
    }
    BigDecimal result = apply(op, operands[0].decimal(), operands[operands.length - 1].decimal());
    return result != null && isShort(result) ? result : null;
  }

  private static @Nullable BigDecimal apply(Op op, BigDecimal a, BigDecimal b) {
    return switch (op) {
      case NEGATE -> a.negate();
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> quotient(a, b);
      case POWER -> power(a, b);
      case SQRT -> root(a);
      case ABS -> a.abs();
      case SIGN -> BigDecimal.valueOf(a.signum());
      case FLOOR -> a.setScale(0, RoundingMode.FLOOR);
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case LESS -> truth(a.compareTo(b) < 0);
      case LESS_EQUAL -> truth(a.compareTo(b) <= 0);
      case EQUAL -> truth(a.compareTo(b) == 0);
      case NOT -> truth(a.signum() == 0);
      default -> null;
    };
  }

  private static @Nullable BigDecimal quotient(BigDecimal a, BigDecimal b) {
    if (b.signum() == 0) {
      return null;
    }
    // A quotient ends only if what is left of the divisor is made of twos and fives.
    BigInteger rest = b.unscaledValue().divide(b.unscaledValue().gcd(a.unscaledValue())).abs();
    if (BigInteger.TEN.pow(rest.bitLength()).mod(rest).signum() != 0) {
      return null;
    }
    return a.divide(b);
  }

  private static @Nullable BigDecimal power(BigDecimal base, BigDecimal exponent) {
    if (exponent.scale() > 0) {
      return null;
    }
    if (base.abs().compareTo(BigDecimal.ONE) == 0) {
      return exponent.toBigInteger().testBit(0) ? base : BigDecimal.ONE;
    }
    if (Math.abs(exponent.doubleValue()) > HIGHEST_POWER) {
      return null;
    }
    BigDecimal power = base.pow(Math.abs(exponent.intValue()));
    if (exponent.signum() >= 0) {
      return power;
    }
    return isShort(power) ? quotient(BigDecimal.ONE, power) : null;
  }

  private static @Nullable BigDecimal root(BigDecimal a) {
    if (a.signum() < 0) {
      return null;
    }
    BigDecimal root = a.sqrt(MathContext.DECIMAL64);
    return root.multiply(root).compareTo(a) == 0 ? root : null;
  }

  private static BigDecimal truth(boolean value) {
    return value ? BigDecimal.ONE : BigDecimal.ZERO;
  }

  private static boolean isShort(Node node) {
    return node.isLiteral() && isShort(node.decimal());
  }

  private static boolean isShort(BigDecimal value) {
    return value.precision() <= MOST_DIGITS && Math.abs((long) value.scale()) <= LARGEST_SCALE;
  }
}
