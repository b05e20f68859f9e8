package org.ihdde.compiler.internal.lowering;

import java.util.HashMap;
import java.util.Map;
import org.ihdde.model.Automaton;
import org.ihdde.model.Model;
import org.ihdde.model.Part;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/** The whole model, or one of the parts in it, with what has been expanded of it so far. */
final class Instance {
  final Model model;

  /** What stands before its names: empty, or as in {@code ground.room[1].} */
  final String prefix;

  /** Its declaration with the values of that part's indices; null for the whole model. */
  final @Nullable Placed<Part> declaration;

  /** The expanded arrays; null while that is under way. */
  final Map<Variable, @Nullable Shape<Element>> variables = new HashMap<>();

  final Map<Part, @Nullable Shape<Instance>> parts = new HashMap<>(2);

  /** The positions among the frame's variables of its automata, and of when they changed mode. */
  final Map<Automaton, Integer> automata = new HashMap<>(2);

  final Map<Automaton, Integer> entryTimes = new HashMap<>(2);

  Instance(Model model, String prefix, @Nullable Placed<Part> declaration) {
    this.model = model;
    this.prefix = prefix;
    this.declaration = declaration;
  }

  /** Returns its dotted name. */
  String name() {
    return prefix.substring(0, Math.max(0, prefix.length() - 1));
  }
}
