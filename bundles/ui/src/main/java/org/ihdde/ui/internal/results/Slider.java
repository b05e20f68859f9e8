package org.ihdde.ui.internal.results;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.io.plot.Curves.Quantity;
import org.ihdde.model.Declaration;
import org.ihdde.model.Estimate;
import org.ihdde.model.Expression;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Range;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.Variable;

/** A parameter, and the values at the ends of its slider. */
record Slider(Quantity quantity, String description, double low, double high) {
  /** A slider has at least this many stops, at round numbers. */
  private static final int STOPS = 100;

  /**
   * Takes the declared range or the bounds of its estimate, or else puts the value in the middle.
   */
  static Slider of(
      Model model, org.ihdde.solver.Variable parameter, double value, Map<EObject, Range> bounds) {
    Declaration declaration = Models.find(model, parameter.name()).orElse(null);
    Range range =
        declaration instanceof Variable variable && variable.getRange() != null
            ? variable.getRange()
            : bounds.get(declaration);
    Slider declared =
        new Slider(
            new Quantity(parameter.name(), parameter.unit()),
            parameter.description(),
            range == null ? Double.NaN : literal(range.getLower()),
            range == null ? Double.NaN : literal(range.getUpper()));
    return declared.holding(value);
  }

  /** Returns the bounds of the model's unknowns, by their declarations. */
  static Map<EObject, Range> boundsIn(Model model) {
    Map<EObject, Range> bounds = new HashMap<>();
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Estimate estimate && estimate.getBounds() != null) {
        bounds.put(estimate.getTarget().getSymbol(), estimate.getBounds());
      }
    }
    return bounds;
  }

  private static double literal(Expression expression) {
    if (expression instanceof Unary unary && unary.getOperator() == UnaryOperator.NEGATE) {
      return -literal(unary.getOperand());
    }
    return expression instanceof NumberLiteral number
        ? number.getValue().doubleValue()
        : Double.NaN;
  }

  String name() {
    return quantity.name();
  }

  /** Returns this slider, or one around a value that lies outside it. */
  Slider holding(double value) {
    if (low < high && low <= value && value <= high && Double.isFinite(high - low)) {
      return this;
    }
    double reach = value == 0 || !Double.isFinite(2 * value) ? 1 : Math.abs(value);
    double middle = Double.isFinite(2 * value) ? value : 0;
    return new Slider(quantity, description, middle - reach, middle + reach);
  }

  double share(double value) {
    return Math.max(0, Math.min(1, (value - low) / (high - low)));
  }

  /** Returns the round value that is nearest to a share of the way. */
  double at(double share) {
    int digits = -(int) Math.floor(Math.log10((high - low) / STOPS));
    double value =
        BigDecimal.valueOf(low + share * (high - low))
            .setScale(digits, RoundingMode.HALF_EVEN)
            .doubleValue();
    return Math.max(low, Math.min(high, value));
  }
}
