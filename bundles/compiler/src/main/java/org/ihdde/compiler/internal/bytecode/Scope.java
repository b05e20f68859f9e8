package org.ihdde.compiler.internal.bytecode;

import java.util.HashMap;
import java.util.Map;
import org.ihdde.compiler.flat.Node;
import org.jspecify.annotations.Nullable;

/** The conditions under which a statement runs. Scopes form a tree; equal ones are the same. */
final class Scope {
  /** Arms nested deeper are computed whether or not they are taken, which only costs time. */
  private static final int DEEPEST = 12;

  /** A condition, and the value that it must have. */
  record Test(Node condition, boolean wanted) {}

  private final Scope parent;
  private final Test[] tests;
  private final Map<Integer, Scope> children = new HashMap<>(2);

  /** Makes the scope without conditions. */
  Scope() {
    parent = this;
    tests = new Test[0];
  }

  private Scope(Scope parent, Test test) {
    this.parent = parent;
    tests = new Test[parent.depth() + 1];
    System.arraycopy(parent.tests, 0, tests, 0, parent.depth());
    tests[parent.depth()] = test;
  }

  int depth() {
    return tests.length;
  }

  /** Returns one of its tests; the outermost is 0. */
  Test test(int level) {
    return tests[level];
  }

  Scope within(Node condition, boolean wanted) {
    if (depth() == DEEPEST) {
      return this;
    }
    return children.computeIfAbsent(
        wanted ? condition.id() : ~condition.id(),
        key -> new Scope(this, new Test(condition, wanted)));
  }

  /** Returns the innermost scope that holds both. */
  Scope around(@Nullable Scope other) {
    Scope a = this;
    Scope b = other == null ? this : other;
    while (!a.equals(b)) {
      if (a.depth() >= b.depth()) {
        a = a.parent;
      } else {
        b = b.parent;
      }
    }
    return a;
  }
}
