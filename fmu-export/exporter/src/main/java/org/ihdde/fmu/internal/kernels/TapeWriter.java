package org.ihdde.fmu.internal.kernels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihdde.fmu.internal.kernels.Instruction.Branch;
import org.ihdde.fmu.internal.kernels.Instruction.Compute;
import org.ihdde.fmu.internal.kernels.Instruction.Jump;
import org.ihdde.fmu.internal.kernels.Instruction.Mark;
import org.ihdde.fmu.internal.kernels.Instruction.Move;
import org.ihdde.fmu.internal.kernels.Operand.Cell;
import org.ihdde.fmu.internal.kernels.Operand.Literal;
import org.ihdde.fmu.internal.kernels.Operand.Temporary;
import org.ihdde.fmu.internal.kernels.Operand.Variable;
import org.ihdde.fmu.runtime.Tape;
import org.ihdde.fmu.runtime.TapeOperation;
import org.objectweb.asm.Label;

/**
 * Writes a routine as a tape. Its parts use the same registers, so that those stay in the cache.
 */
final class TapeWriter {
  private final List<Integer> code = new ArrayList<>();
  private final Map<Double, Integer> literals = new LinkedHashMap<>();
  private final int[] lengths = new int[Tape.ARRAYS];
  private final Map<Operand, Integer> registers = new HashMap<>();

  /** For each label ahead, the positions in the code that must be set to it. */
  private final Map<Label, List<Integer>> jumps = new HashMap<>();

  private TapeWriter() {}

  static Tape write(int number, List<List<Instruction>> parts) {
    TapeWriter writer = new TapeWriter();
    parts.forEach(part -> writer.write(blocks(IfConversion.apply(part))));
    writer.begin(TapeOperation.END, 0, 0);
    return new Tape(
        number,
        writer.lengths,
        writer.literals.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        writer.code.stream().mapToInt(Integer::intValue).toArray());
  }

  private static List<Block> blocks(List<Instruction> instructions) {
    Map<Operand, Operand> originals = new HashMap<>();
    List<Block> blocks = new ArrayList<>(List.of(new Block(originals)));
    for (Instruction instruction : instructions) {
      Block block = blocks.get(blocks.size() - 1);
      if (instruction instanceof Move move) {
        block.add(move);
      } else if (instruction instanceof Compute compute) {
        block.add(compute);
      } else {
        block.end = instruction;
        blocks.add(new Block(originals));
      }
    }
    return blocks;
  }

  private void write(List<Block> blocks) {
    registers.clear();
    // A variable needs a register only if it passes from one block to another.
    for (Block block : blocks) {
      block.reads.keySet().stream().filter(Variable.class::isInstance).forEach(this::define);
    }
    for (Block block : blocks) {
      for (int array = 0; array < Tape.ARRAYS; array++) {
        load(array, block.reads);
      }
      block.runs().forEach(this::compute);
      for (int array = 0; array < Tape.ARRAYS; array++) {
        store(array, block.writes);
      }
      control(block);
    }
    lengths[Tape.REGISTERS] = Math.max(lengths[Tape.REGISTERS], registers.size());
  }

  private void load(int array, Map<Operand, Operand> reads) {
    List<Operand> places = placesIn(array, reads);
    if (!places.isEmpty()) {
      begin(TapeOperation.LOAD, places.size(), array);
    }
    for (Operand place : places) {
      code.add(index(place));
      define(Objects.requireNonNull(reads.get(place)));
    }
  }

  private void store(int array, Map<Operand, Operand> writes) {
    List<Operand> places = placesIn(array, writes);
    if (!places.isEmpty()) {
      begin(TapeOperation.STORE, places.size(), array);
    }
    for (Operand place : places) {
      code.add(index(place));
      code.add(index(Objects.requireNonNull(writes.get(place))));
    }
  }

  private List<Operand> placesIn(int array, Map<Operand, Operand> accesses) {
    return accesses.keySet().stream()
        .filter(
            place ->
                place instanceof Cell cell
                    ? cell.array() == array
                    : array == Tape.REGISTERS && registers.containsKey(place))
        .toList();
  }

  private void compute(List<Compute> run) {
    begin(run.get(0).operation(), run.size(), run.get(0).function());
    for (Compute compute : run) {
      compute.operands().forEach(operand -> code.add(index(operand)));
      define(compute.target());
    }
  }

  private void control(Block block) {
    if (block.end instanceof Mark mark) {
      Objects.requireNonNull(jumps.remove(mark.label())).forEach(at -> code.set(at, code.size()));
    } else if (block.end instanceof Jump jump) {
      jump(new Literal(1), jump.target());
    } else if (block.end instanceof Branch branch) {
      Compute test = branch.choose(new Temporary(), new Literal(1), new Literal(0));
      compute(List.of(block.withOriginals(test)));
      jump(test.target(), branch.target());
    }
  }

  private void jump(Operand condition, Label target) {
    begin(TapeOperation.JUMP, 1, 0);
    jumps.computeIfAbsent(target, key -> new ArrayList<>()).add(code.size() - 1);
    code.add(index(condition));
  }

  @SuppressWarnings("EnumOrdinal") // C has the same enum.
  private void begin(TapeOperation operation, int count, int detail) {
    code.addAll(List.of(operation.ordinal(), count, registers.size(), detail));
  }

  private void define(Operand operand) {
    registers.putIfAbsent(operand, registers.size());
  }

  private int index(Operand operand) {
    if (operand instanceof Cell cell) {
      lengths[cell.array()] = Math.max(lengths[cell.array()], cell.index() + 1);
      return cell.index();
    }
    return operand instanceof Literal literal
        ? literals.computeIfAbsent(literal.value(), key -> -1 - literals.size())
        : Objects.requireNonNull(registers.get(operand));
  }
}
