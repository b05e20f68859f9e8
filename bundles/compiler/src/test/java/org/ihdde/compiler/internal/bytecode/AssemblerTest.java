package org.ihdde.compiler.internal.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.internal.bytecode.Assignments.Store;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.code.Code;
import org.ihdde.solver.spi.code.KernelFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;

class AssemblerTest {
  private static final int SLOTS = 100_000;
  private static final Op[] OPERATIONS = {Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.ATAN2, Op.MIN};

  private final Graph graph = Graph.rounded();
  private final Random random = new Random(1);

  /** Graphs that are deep or wide, and full of shared terms in arms, in one or many kernels. */
  @ParameterizedTest
  @CsvSource({"1, 40, 8", "1, 30000, 5", "1, 30000, 200", "1, 30000, 30000", "1500, 6, 3"})
  void codeAgreesWithTheGraphAndStaysWithinLimits(int kernels, int size, int reach) {
    List<List<Node>> family = new ArrayList<>();
    for (int i = 0; i < kernels; i++) {
      family.add(randomResults(size, reach));
    }
    Code code = assemble(family);
    double[] frame = random.doubles(SLOTS, -1, 1).toArray();
    List<Kernel> loaded = load(code, family);
    for (int i = 0; i < kernels; i++) {
      double[] out = new double[loaded.get(i).size() + loaded.get(i).scratch()];
      Arrays.fill(out, Double.NaN);
      loaded.get(i).evaluate(frame, out);
      assertThat(Arrays.copyOf(out, loaded.get(i).size()))
          .isEqualTo(interpret(family.get(i), frame));
    }
    assertThat(code.classes()).hasSizeLessThan(60).allMatch(each -> largestMethod(each) < 8000);
  }

  @Test
  void classesAreCollectedOnceUnused() throws InterruptedException {
    List<List<Node>> family = List.of(randomResults(10, 5));
    WeakReference<Class<?>> type =
        new WeakReference<>(load(assemble(family), family).get(0).getClass());
    for (int i = 0; i < 50 && type.get() != null; i++) {
      System.gc();
      Thread.sleep(10);
    }
    assertThat(type.get()).isNull();
  }

  private List<Node> randomResults(int size, int reach) {
    List<Node> numbers = new ArrayList<>(List.of(leaf()));
    List<Node> conditions = new ArrayList<>(List.of(graph.apply(Op.LESS, leaf(), leaf())));
    List<Node> results = new ArrayList<>();
    while (numbers.size() < size) {
      Node a = recent(numbers, reach);
      Node b = random.nextBoolean() ? leaf() : recent(numbers, reach);
      Node condition = recent(conditions, reach);
      switch (random.nextInt(10)) {
        case 0 -> conditions.add(graph.apply(random.nextBoolean() ? Op.LESS : Op.LESS_EQUAL, a, b));
        case 1 -> conditions.add(graph.and(graph.not(condition), recent(conditions, reach)));
        case 2 -> conditions.add(graph.or(condition, graph.equal(a, b)));
        case 3, 4 -> numbers.add(graph.choose(condition, a, b));
        case 5 -> numbers.add(graph.apply(Op.SIN, a));
        case 6 -> results.add(random.nextInt(4) == 0 ? condition : a);
        default -> numbers.add(graph.apply(OPERATIONS[random.nextInt(OPERATIONS.length)], a, b));
      }
    }
    results.add(numbers.get(size - 1));
    return results;
  }

  private Node recent(List<Node> nodes, int reach) {
    return nodes.get(nodes.size() - 1 - random.nextInt(Math.min(reach, nodes.size())));
  }

  private Node leaf() {
    return random.nextInt(3) == 0
        ? graph.number(random.nextDouble())
        : graph.variable(random.nextInt(SLOTS), Variable.Kind.STATE);
  }

  private static Code assemble(List<List<Node>> family) {
    Assembler assembler = Assembler.ofKernels();
    for (List<Node> results : family) {
      List<Store> stores = new ArrayList<>();
      results.forEach(result -> stores.add(new Store(Assignments.OUT, stores.size(), result)));
      assembler.add(new Assignments(stores, stores.size()));
    }
    return assembler.finish();
  }

  private static List<Kernel> load(Code code, List<List<Node>> family) {
    List<KernelFamily.Signature> signatures =
        family.stream().map(each -> new KernelFamily.Signature(each.size(), new int[0])).toList();
    return new KernelFamily(code, signatures, null).kernels();
  }

  private static double[] interpret(List<Node> results, double[] frame) {
    Cone cone = Cone.of(results);
    double[] values = new double[cone.size()];
    for (int i = 0; i < values.length; i++) {
      Node node = cone.get(i);
      double[] operands = new double[3];
      for (int k = 0; k < node.arity(); k++) {
        operands[k] = values[cone.positionOf(node.operand(k))];
      }
      values[i] =
          switch (node.op()) {
            case LITERAL -> node.rounded();
            case VARIABLE -> frame[node.index()];
            default -> node.op().apply(operands[0], operands[1], operands[2]);
          };
    }
    return results.stream().mapToDouble(result -> values[cone.positionOf(result)]).toArray();
  }

  /** Reads the class file's table of methods; it has no interfaces or fields before that. */
  private static int largestMethod(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    int largest = 0;
    int offset = reader.header + 12;
    for (int methods = reader.readUnsignedShort(reader.header + 10); methods > 0; methods--) {
      largest = Math.max(largest, reader.readInt(offset + 18));
      offset += 14 + reader.readInt(offset + 10);
    }
    assertThat(largest).isPositive();
    return largest;
  }
}
