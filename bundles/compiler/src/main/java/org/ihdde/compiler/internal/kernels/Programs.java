package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.internal.bytecode.Assembler;
import org.ihdde.compiler.internal.bytecode.Assignments;
import org.ihdde.compiler.internal.bytecode.Assignments.Store;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Operation;
import org.ihdde.solver.spi.code.Code;
import org.ihdde.solver.spi.code.Generator;
import org.ihdde.solver.spi.code.Program;

/** Generates the programs that the solver writes for a model. */
public final class Programs implements Generator {
  @Override
  public Code generate(List<Program> programs, int arrays) {
    Assembler assembler = Assembler.ofPrograms(arrays);
    for (Program program : programs) {
      Formulas formulas = program.formulas();
      Node[] nodes = copy(formulas);
      List<Store> stores = new ArrayList<>();
      for (int r = 0; r < program.targets().length; r++) {
        int place = program.targets()[r];
        stores.add(
            new Store(Program.array(place), Program.index(place), nodes[formulas.results()[r]]));
      }
      assembler.add(new Assignments(stores, 0));
    }
    return assembler.finish();
  }

  /** Making the code and compiling it takes about as long as this many steps of a small model. */
  @Override
  public int breakEven() {
    return 5000;
  }

  private static Node[] copy(Formulas formulas) {
    Graph graph = Graph.rounded();
    Node[] nodes = new Node[formulas.size()];
    for (int i = 0; i < nodes.length; i++) {
      Operation operation = formulas.operations()[i];
      int first = formulas.operand(i, 0);
      if (operation == Operation.SLOT) {
        nodes[i] = graph.variable(first, Variable.Kind.STATE);
      } else if (operation == Operation.NUMBER) {
        nodes[i] = graph.number(formulas.numbers()[first]);
      } else if (operation == Operation.READ) {
        Node argument = nodes[formulas.operand(i, 1)];
        Node time = nodes[formulas.operand(i, 2)];
        nodes[i] = graph.indexed(Op.READING, (int) nodes[first].rounded(), argument, time);
      } else {
        Node[] operands = new Node[arity(operation)];
        for (int k = 0; k < operands.length; k++) {
          operands[k] = nodes[formulas.operand(i, k)];
        }
        nodes[i] = graph.apply(Op.valueOf(operation.name()), operands);
      }
    }
    return nodes;
  }

  private static int arity(Operation operation) {
    return switch (operation) {
      case IF -> 3;
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, ATAN2, MIN, MAX -> 2;
      case LESS, LESS_EQUAL, EQUAL, AND, OR -> 2;
      default -> 1;
    };
  }
}
