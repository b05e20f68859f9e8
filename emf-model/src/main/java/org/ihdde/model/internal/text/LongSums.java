package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Expression;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.internal.text.IhddeParser.BinaryContext;
import org.ihdde.model.internal.text.IhddeParser.ExpressionContext;

/**
 * Adds the terms of a very long sum in groups. Read from left to right it would be a tree as deep
 * as it is long, which no stack could walk; programs that write models do produce such sums.
 */
public final class LongSums {
  /** A sum of up to this many terms keeps its order of rounding. */
  private static final int LONGEST_PLAIN = 100;

  private static final int GROUP = 32;

  /** An operand of a sum, with the sign in front of it. */
  public record Term(boolean subtracted, Expression value) {}

  private LongSums() {}

  /**
   * Returns the additions and subtractions of a long sum from the left, or none for a short one.
   */
  static List<BinaryContext> steps(BinaryContext last) {
    List<BinaryContext> steps = new ArrayList<>();
    ExpressionContext rule = last;
    while (rule instanceof BinaryContext step && (step.PLUS() != null || step.MINUS() != null)) {
      steps.add(step);
      rule = step.expression(0);
    }
    Collections.reverse(steps);
    return steps.size() < LONGEST_PLAIN ? List.of() : steps;
  }

  public static Expression sum(List<Term> terms) {
    if (terms.size() > GROUP) {
      List<Term> groups = new ArrayList<>();
      for (int first = 0; first < terms.size(); first += GROUP) {
        groups.add(
            new Term(false, sum(terms.subList(first, Math.min(first + GROUP, terms.size())))));
      }
      return sum(groups);
    }
    Expression sum = terms.get(0).value();
    if (terms.get(0).subtracted()) {
      Unary negation = IhddeFactory.eINSTANCE.createUnary();
      negation.setOperator(UnaryOperator.NEGATE);
      negation.setOperand(sum);
      sum = negation;
    }
    for (Term term : terms.subList(1, terms.size())) {
      Binary step = IhddeFactory.eINSTANCE.createBinary();
      step.setOperator(term.subtracted() ? BinaryOperator.SUBTRACT : BinaryOperator.ADD);
      step.setLeft(sum);
      step.setRight(term.value());
      sum = step;
    }
    return sum;
  }
}
