package org.ihdde.solver.internal.frame;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Operation;
import org.ihdde.solver.spi.Supply;
import org.ihdde.solver.spi.code.Generator;
import org.jspecify.annotations.Nullable;

/** A problem's equations, analysed once for all its runs. */
public final class Structure implements Problem {
  public final SupplyStructure supplied;

  /** Null where no code can be generated. */
  public final @Nullable ProgramStore programs;

  private final Equations equations;
  private final Layout layout;
  private final List<Variable> variables;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<Kernel, Formulas> formulas = new HashMap<>();
  private final int[] firstReadings;
  private final int[] remembered;
  private final int[] columns;
  private final int[] slotVariables;
  private final int[] stateArrays;
  private final BitSet driving = new BitSet();
  private final BitSet watched = new BitSet();
  private final BitSet drivingDelays = new BitSet();
  private @Nullable BitSet steadyDelays;

  public Structure(Equations equations, @Nullable Generator generator) {
    this.equations = equations;
    programs = generator == null ? null : new ProgramStore(generator);
    layout = equations.layout();
    variables = List.copyOf(equations.declarations());
    for (Variable variable : variables) {
      indices.put(variable.name(), indices.size());
    }
    List<Delay> delays = equations.delays();
    firstReadings = new int[delays.size() + 1];
    firstReadings[0] = layout.reading(0);
    BitSet read = new BitSet();
    for (int d = 0; d < delays.size(); d++) {
      firstReadings[d + 1] = firstReadings[d] + delays.get(d).readings().size();
      for (Delay.Reading reading : delays.get(d).readings()) {
        read.set(reading.variable());
      }
    }
    supplied = new SupplyStructure(equations, firstReadings);
    read.or(supplied.integrated());
    remembered = new int[read.cardinality()];
    columns = new int[layout.variables()];
    Arrays.fill(columns, -1);
    for (int c = 0, slot = read.nextSetBit(0); slot >= 0; c++, slot = read.nextSetBit(slot + 1)) {
      remembered[c] = slot;
      columns[slot] = c;
    }
    traceInfluence();
    slotVariables = new int[layout.beforeStart(0)];
    Arrays.fill(slotVariables, -1);
    for (int slot = 0; slot < layout.variables(); slot++) {
      slotVariables[slot] = slot;
    }
    int slot = layout.reading(0);
    for (Delay delay : delays) {
      for (Delay.Reading reading : delay.readings()) {
        slotVariables[slot++] = reading.variable();
      }
    }
    stateArrays = findArrays();
  }

  private int[] findArrays() {
    int[] bounds = new int[layout.states()];
    int count = 0;
    for (int first = 0, end = 1; first < layout.states(); first = end++) {
      String name = variables.get(first).name();
      String prefix = name.endsWith("]") ? name.substring(0, name.lastIndexOf('[') + 1) : "";
      while (!prefix.isEmpty()
          && end < layout.states()
          && variables.get(end).name().startsWith(prefix)) {
        end++;
      }
      if (end > first + 1) {
        bounds[count++] = first;
        bounds[count++] = end;
      }
    }
    return Arrays.copyOf(bounds, count);
  }

  private void traceInfluence() {
    mark(equations.derivatives(), driving);
    mark(equations.switching(), watched);
    Supply supply = equations.supply();
    if (supply != null) {
      // Their polynomials need smooth steps as much as the states do.
      mark(supply.values(), driving);
    }
    for (int d = layout.delays() - 1; d >= 0; d--) {
      Delay delay = equations.delays().get(d);
      boolean drives = anyReading(driving, d) || driving.get(layout.beforeStart(d));
      drivingDelays.set(d, drives);
      if (delay.lag() < 0) {
        mark(delay.argument(), watched);
        if (drives) {
          mark(delay.argument(), driving);
        }
      }
    }
  }

  private boolean anyReading(BitSet slots, int delay) {
    int read = slots.nextSetBit(firstReadings[delay]);
    return read >= 0 && read < firstReadings[delay + 1];
  }

  private static void mark(Kernel kernel, BitSet slots) {
    for (int slot : kernel.reads()) {
      slots.set(slot);
    }
  }

  public static Structure of(Problem problem) {
    if (problem instanceof Structure structure) {
      return structure;
    }
    throw new IllegalArgumentException("not a compiled problem: " + problem.getClass().getName());
  }

  /** Returns a kernel's formulas, which are made once for all runs. */
  public synchronized Formulas formulas(Kernel kernel) {
    if (kernel instanceof SuppliedKernel ofRun) {
      return formulas(ofRun.kernel());
    }
    Formulas known = formulas.get(kernel);
    if (known == null) {
      known = kernel.formulas();
      formulas.put(kernel, known);
    }
    return known;
  }

  /** Returns whether a delay's argument is the time less what changes only at instants. */
  public synchronized boolean hasSteadyLag(int delay) {
    if (steadyDelays == null) {
      steadyDelays = new BitSet();
      for (int d = 0; d < layout.delays(); d++) {
        Delay each = equations.delays().get(d);
        steadyDelays.set(d, each.lag() >= 0 || isShiftedTime(formulas(each.argument())));
      }
    }
    return steadyDelays.get(delay);
  }

  private boolean isShiftedTime(Formulas argument) {
    boolean[] moves = new boolean[argument.size()];
    int time = -1;
    for (int node = 0; node < moves.length; node++) {
      int slot = argument.operations()[node] == Operation.SLOT ? argument.operand(node, 0) : -1;
      moves[node] =
          slot >= 0 && slot < layout.beforeStart(0) && slot != layout.firing() && !isDiscrete(slot);
      time = slot == layout.time() ? node : time;
    }
    argument.markUsers(moves);
    int top = argument.whileLive(0);
    return argument.operations()[top] == Operation.SUBTRACT
        && argument.operand(top, 0) == time
        && !moves[argument.operand(top, 1)];
  }

  public Equations equations() {
    return equations;
  }

  /** Returns the slot of a delay's first reading. */
  public int firstReading(int delay) {
    return firstReadings[delay];
  }

  /** Returns the slots of the variables whose past is read. Do not change the array. */
  public int[] remembered() {
    return remembered;
  }

  /** Returns a variable's position in {@link #remembered()}, or -1. */
  public int column(int variable) {
    return columns[variable];
  }

  /** Returns the variable that a slot up to the readings holds, now or in the past, or else -1. */
  public int variableOf(int slot) {
    return slotVariables[slot];
  }

  /** Returns whether a slot holds a variable that changes only in jumps, now or in the past. */
  public boolean isDiscrete(int slot) {
    int variable = slot < slotVariables.length ? slotVariables[slot] : -1;
    return variable >= 0 && equations.declarations().get(variable).discrete();
  }

  /** Returns whether the past of any algebraic variable is read. */
  public boolean remembersAlgebraic() {
    for (int variable : remembered) {
      if (supplied.algebraic(variable) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first and the end of each array of states, in turn. Do not change the array. */
  public int[] stateArrays() {
    return stateArrays;
  }

  /** Returns whether the derivatives depend on a slot. */
  public boolean drives(int slot) {
    return driving.get(slot);
  }

  /** Returns whether the derivatives, a switching function or a delay depend on a slot. */
  public boolean steers(int slot) {
    return driving.get(slot) || watched.get(slot);
  }

  /** Returns whether a switching function or a delay depends on a slot. */
  public boolean isWatched(int slot) {
    return watched.get(slot);
  }

  /** Returns whether a switching function or another delay depends on what a delay reads. */
  public boolean delayIsWatched(int delay) {
    return anyReading(watched, delay);
  }

  /** Returns whether the derivatives depend on what a delay reads. */
  public boolean delayDrives(int delay) {
    return drivingDelays.get(delay);
  }

  @Override
  public String name() {
    return equations.name();
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }
}
