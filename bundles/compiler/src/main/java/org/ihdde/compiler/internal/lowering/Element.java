package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.model.Assignment;
import org.ihdde.model.Disturbance;
import org.ihdde.model.Equation;
import org.ihdde.model.Expression;
import org.ihdde.model.History;
import org.ihdde.model.Input;
import org.ihdde.model.Let;
import org.ihdde.model.Limit;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/** A variable that is no array, or one element of an array, with what is known of it so far. */
final class Element {
  final Variable variable;
  final String name;

  /** Binds the array's index. */
  final Context context;

  /** Where it is in its array. */
  final Shape.Cell cell;

  /** Its value or definition; null if it has a range instead, or its list is too short. */
  @Nullable Placed<Expression> definition;

  /** The binding of a part that has given it that definition. */
  @Nullable Placed<Assignment> binding;

  /** How often it is being lowered, one inside the other. */
  int underWay;

  final List<Placed<Limit>> limits = new ArrayList<>(0);

  /** Its position among the frame's variables, the parameters or the disturbances. */
  int position;

  /** For an algebraic variable, its position among them. */
  int unknown;

  final List<Placed<Equation>> equations = new ArrayList<>(0);
  @Nullable Placed<History> history;
  Quantity.@Nullable Range range;

  /** What has been lowered, by what it is or by the moment; null while that is under way. */
  final Map<Object, @Nullable Node> lowered = new HashMap<>(2);

  Element(Variable variable, Shape.Cell cell) {
    this.variable = variable;
    this.cell = cell;
    context = cell.context();
    name = context.instance().prefix + variable.getName() + cell.suffix();
  }

  /**
   * Returns whether it stands for its definition at all times: a let, or an input that is bound.
   */
  boolean isFormula() {
    return variable instanceof Let
        || (binding != null && (variable instanceof Input || variable instanceof Disturbance));
  }
}
