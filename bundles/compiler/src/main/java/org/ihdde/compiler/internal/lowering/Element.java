package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.model.Equation;
import org.ihdde.model.Expression;
import org.ihdde.model.History;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/** A variable that is no array, or one element of an array, with what is known of it so far. */
final class Element {
  final Variable variable;
  final String name;

  /** Binds the array's index. */
  final Context context;

  /** Its value or definition; null if it has a range instead, or its list is too short. */
  final @Nullable Expression definition;

  /** Its position among the frame's variables, the parameters or the disturbances. */
  int position;

  final List<Placed<Equation>> equations = new ArrayList<>(0);
  @Nullable Placed<History> history;
  Quantity.@Nullable Range range;

  /** What has been lowered, by what it is or by the moment; null while that is under way. */
  final Map<Object, @Nullable Node> lowered = new HashMap<>(2);

  Element(Variable variable, String name, Context context, @Nullable Expression definition) {
    this.variable = variable;
    this.name = name;
    this.context = context;
    this.definition = definition;
  }
}
