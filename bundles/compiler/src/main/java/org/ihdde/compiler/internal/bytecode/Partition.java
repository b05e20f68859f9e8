package org.ihdde.compiler.internal.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.internal.bytecode.Schedule.Statement;

/** Cuts a schedule into methods, and finds the values that pass from one to another. */
final class Partition {
  /** HotSpot compiles no method of more than 8000 bytes. */
  static final int LARGEST_METHOD = 7900;

  /** The time to compile a method grows faster than its size, so long routines are cut finer. */
  private static final int PART_OF_MANY = 3000;

  /** The statements of one method, and a bound on its bytes. */
  record Part(List<Statement> statements, int bytes) {}

  private final Schedule schedule;
  private final List<Part> parts;
  private final Map<Node, Integer> homes = new HashMap<>();
  private final Map<Node, Integer> spills = new HashMap<>();

  /** Leaves room for some bytes at the start of each method. */
  Partition(Schedule schedule, int preamble) {
    this.schedule = schedule;
    List<Part> few = cut(schedule.statements(), LARGEST_METHOD - preamble);
    parts = few.size() <= 2 ? few : cut(schedule.statements(), PART_OF_MANY);
    for (int part = 0; parts.size() > 1 && part < parts.size(); part++) {
      for (Statement statement : parts.get(part).statements()) {
        if (statement.store() == null) {
          homes.put(statement.value(), part);
          readOperands(statement.value(), part);
        } else {
          read(statement.value(), part);
        }
        for (int level = 0; level < statement.scope().depth(); level++) {
          read(statement.scope().test(level).condition(), part);
        }
      }
    }
  }

  List<Part> parts() {
    return parts;
  }

  /** Returns the number of values that pass between methods. */
  int scratch() {
    return spills.size();
  }

  /** Returns a value's place in the scratch space, or -1 if it stays in its method. */
  int spillOf(Node node) {
    return spills.getOrDefault(node, -1);
  }

  private static List<Part> cut(List<Statement> statements, int limit) {
    List<Part> parts = new ArrayList<>();
    int first = 0;
    int bytes = 0;
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      int opening = statement.bytes() + statement.scope().depth() * Schedule.TEST;
      boolean sameScope = i > 0 && statements.get(i - 1).scope().equals(statement.scope());
      int added = sameScope ? statement.bytes() : opening;
      if (bytes + added > limit) {
        parts.add(new Part(statements.subList(first, i), bytes));
        first = i;
        bytes = opening;
      } else {
        bytes += added;
      }
    }
    parts.add(new Part(statements.subList(first, statements.size()), bytes));
    return parts;
  }

  private void read(Node node, int part) {
    if (!schedule.isNamed(node)) {
      readOperands(node, part);
    } else if (homes.getOrDefault(node, part) != part) {
      spills.putIfAbsent(node, spills.size());
    }
  }

  private void readOperands(Node node, int part) {
    for (int k = 0; k < node.arity(); k++) {
      read(node.operand(k), part);
    }
  }
}
