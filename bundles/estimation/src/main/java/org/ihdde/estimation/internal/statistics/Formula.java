package org.ihdde.estimation.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.estimation.internal.linear.Vectors;

/**
 * A weighted sum of unknowns, or a product of their powers.
 *
 * @param numbers the weight or exponent of each unknown; the first that is not zero is 1
 */
@SuppressWarnings("ArrayRecordComponent")
record Formula(boolean product, double[] numbers) {
  private static final int DIGITS = 4;

  /** Scales the numbers so that the first is 1. */
  static Formula of(boolean product, double[] numbers) {
    int first = 0;
    while (first < numbers.length - 1 && numbers[first] == 0) {
      first++;
    }
    return new Formula(product, Vectors.times(1 / numbers[first], numbers));
  }

  /** Returns the function of this kind whose gradient at a point has the given direction. */
  static Formula along(boolean product, double[] gradient, double[] values) {
    return of(product, Vectors.of(values.length, i -> gradient[i] * (product ? values[i] : 1)));
  }

  boolean resembles(Formula other) {
    for (int i = 0; i < numbers.length; i++) {
      if (!(Math.abs(numbers[i] - other.numbers[i]) <= 1e-3 * Math.abs(numbers[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the value of the formula as it is written, with rounded numbers. */
  double value(double[] values) {
    double value = product ? 1 : 0;
    for (int i = 0; i < numbers.length; i++) {
      double number = Double.parseDouble(Numbers.format(numbers[i], DIGITS));
      value = product ? value * Math.pow(values[i], number) : value + number * values[i];
    }
    return value;
  }

  double[] gradient(double[] values) {
    double value = value(values);
    return product
        ? Vectors.of(numbers.length, i -> numbers[i] == 0 ? 0 : value * numbers[i] / values[i])
        : numbers;
  }

  /** Writes it in the model language. */
  String text(List<String> names) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] == 0) {
        continue;
      }
      if (!words.isEmpty()) {
        words.add(numbers[i] > 0 ? (product ? "*" : "+") : (product ? "/" : "-"));
      }
      String number = Numbers.format(Math.abs(numbers[i]), DIGITS);
      String name = names.get(i);
      words.add(number.equals("1") ? name : product ? name + "^" + number : number + " * " + name);
    }
    return String.join(" ", words);
  }
}
