package org.ihdde.estimation.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;

/**
 * A weighted sum of unknowns, or a product of their powers.
 *
 * @param numbers the weight or exponent of each unknown; the first that is not zero is 1
 */
record Formula(boolean product, SimpleMatrix numbers) {
  private static final int DIGITS = 4;

  /** Scales the numbers so that the first is 1. */
  static Formula of(boolean product, SimpleMatrix numbers) {
    int first = 0;
    while (first < numbers.getNumRows() - 1 && numbers.get(first) == 0) {
      first++;
    }
    return new Formula(product, numbers.scale(1 / numbers.get(first)));
  }

  /** Returns the function of this kind whose gradient at a point has the given direction. */
  static Formula along(boolean product, SimpleMatrix gradient, SimpleMatrix values) {
    return of(
        product,
        Matrices.vector(values.getNumRows(), i -> gradient.get(i) * (product ? values.get(i) : 1)));
  }

  boolean resembles(Formula other) {
    for (int i = 0; i < numbers.getNumRows(); i++) {
      if (!(Math.abs(numbers.get(i) - other.numbers.get(i)) <= 1e-3 * Math.abs(numbers.get(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the value of the formula as it is written, with rounded numbers. */
  double value(SimpleMatrix values) {
    double value = product ? 1 : 0;
    for (int i = 0; i < numbers.getNumRows(); i++) {
      double number = Double.parseDouble(Numbers.format(numbers.get(i), DIGITS));
      value = product ? value * Math.pow(values.get(i), number) : value + number * values.get(i);
    }
    return value;
  }

  SimpleMatrix gradient(SimpleMatrix values) {
    double value = value(values);
    return product
        ? Matrices.vector(
            numbers.getNumRows(),
            i -> numbers.get(i) == 0 ? 0 : value * numbers.get(i) / values.get(i))
        : numbers;
  }

  /** Writes it in the model language. */
  String text(List<String> names) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < numbers.getNumRows(); i++) {
      if (numbers.get(i) == 0) {
        continue;
      }
      if (!words.isEmpty()) {
        words.add(numbers.get(i) > 0 ? (product ? "*" : "+") : (product ? "/" : "-"));
      }
      String number = Numbers.format(Math.abs(numbers.get(i)), DIGITS);
      String name = names.get(i);
      words.add(number.equals("1") ? name : product ? name + "^" + number : number + " * " + name);
    }
    return String.join(" ", words);
  }
}
