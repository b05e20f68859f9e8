package org.ihdde.fmu.internal.kernels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.fmu.internal.kernels.Instruction.Branch;
import org.ihdde.fmu.internal.kernels.Instruction.Compute;
import org.ihdde.fmu.internal.kernels.Instruction.Jump;
import org.ihdde.fmu.internal.kernels.Instruction.Mark;
import org.ihdde.fmu.internal.kernels.Instruction.Move;
import org.ihdde.fmu.internal.kernels.Operand.Place;
import org.ihdde.fmu.internal.kernels.Operand.Temporary;
import org.ihdde.fmu.runtime.TapeOperation;
import org.objectweb.asm.Label;

/**
 * Computes both arms of a cheap choice and selects a result, in place of jumping. A jump ends all
 * of a tape's runs, which costs more than a few operations. Kernels are pure, so this is safe.
 */
final class IfConversion {
  /** In operations: about what a jump costs, through the runs that it breaks. */
  private static final int CHEAP = 24;

  private static final int COST_OF_A_CALL = 8;

  private final List<Instruction> out = new ArrayList<>();

  /** The number of jumps so far to each label. */
  private final Map<Label, Integer> uses = new HashMap<>();

  private IfConversion() {}

  static List<Instruction> apply(List<Instruction> instructions) {
    IfConversion conversion = new IfConversion();
    instructions.forEach(conversion::add);
    return conversion.out;
  }

  private void add(Instruction instruction) {
    if (instruction instanceof Branch branch) {
      uses.merge(branch.target(), 1, Integer::sum);
    } else if (instruction instanceof Jump jump) {
      uses.merge(jump.target(), 1, Integer::sum);
    } else if (instruction instanceof Mark mark) {
      while (convertLast(mark.label())) {
        uses.merge(mark.label(), -1, Integer::sum);
      }
      if (uses.getOrDefault(mark.label(), 0) == 0) {
        return;
      }
    }
    out.add(instruction);
  }

  /** Converts the choice that ends here, if it has one test, and straight and cheap arms. */
  private boolean convertLast(Label end) {
    int last = controlBefore(out.size());
    if (last < 0) {
      return false;
    }
    if (out.get(last) instanceof Branch branch && branch.target() == end) {
      return convert(last, branch, out.size(), out.size());
    }
    int first = controlBefore(last - 1);
    return first >= 0
        && out.get(last - 1).equals(new Jump(end))
        && out.get(first) instanceof Branch branch
        && out.get(last).equals(new Mark(branch.target()))
        && uses.getOrDefault(branch.target(), 0) == 1
        && convert(first, branch, last - 1, last + 1);
  }

  private int controlBefore(int position) {
    int at = position - 1;
    while (at >= 0 && (out.get(at) instanceof Move || out.get(at) instanceof Compute)) {
      at--;
    }
    return at;
  }

  private boolean convert(int start, Branch branch, int endOfPassed, int startOfTaken) {
    List<Instruction> passed = List.copyOf(out.subList(start + 1, endOfPassed));
    List<Instruction> taken = List.copyOf(out.subList(startOfTaken, out.size()));
    if (cost(passed) + cost(taken) > CHEAP) {
      return false;
    }
    out.subList(start, out.size()).clear();
    Map<Operand, Operand> ifPassed = addWithoutWrites(passed);
    Map<Operand, Operand> ifTaken = addWithoutWrites(taken);
    Set<Operand> places = new LinkedHashSet<>(ifPassed.keySet());
    places.addAll(ifTaken.keySet());
    for (Operand place : places) {
      Operand result = new Temporary();
      out.add(branch.choose(result, valueOf(place, ifTaken), valueOf(place, ifPassed)));
      out.add(new Move(place, result));
    }
    return true;
  }

  private static int cost(List<Instruction> arm) {
    int cost = 0;
    for (Instruction instruction : arm) {
      if (instruction instanceof Compute compute) {
        cost += compute.operation() == TapeOperation.CALL ? COST_OF_A_CALL : 1;
      }
    }
    return cost;
  }

  /** Adds an arm's computations, and returns what it would have left in each place. */
  private Map<Operand, Operand> addWithoutWrites(List<Instruction> arm) {
    Map<Operand, Operand> written = new LinkedHashMap<>();
    for (Instruction instruction : arm) {
      if (!(instruction instanceof Move move)) {
        out.add(instruction);
      } else if (move.target() instanceof Place) {
        written.put(move.target(), move.source());
      } else {
        out.add(new Move(move.target(), written.getOrDefault(move.source(), move.source())));
      }
    }
    return written;
  }

  private Operand valueOf(Operand place, Map<Operand, Operand> written) {
    Operand value = written.get(place);
    if (value == null) {
      value = new Temporary();
      out.add(new Move(value, place));
    }
    return value;
  }
}
