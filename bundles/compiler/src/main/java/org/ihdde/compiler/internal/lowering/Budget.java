package org.ihdde.compiler.internal.lowering;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.model.Part;

/** The limits on expansion, which bound the time and the memory that a small file can ask for. */
final class Budget {
  /** Elements of all arrays together; and equations, histories, events and assignments. */
  static final int ELEMENTS = 200_000;

  /** Distinct terms. */
  private static final int TERMS = 2_000_000;

  /** Terms looked at, equal ones too, and turns of loops. */
  private static final int STEPS = 10_000_000;

  /** Terms of all actions and delayed arguments, each of which is compiled by itself. */
  private static final int SEPARATE_TERMS = 4_000_000;

  /** Terms inside one another, with each {@code let} and function written out. */
  private static final int DEPTH = 100_000;

  /** Enough for that depth. Only what is used of it takes memory. */
  static final long STACK_BYTES = 256L << 20;

  /** Ends the expansion; the report has the reason. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded() {
      super(null, null, false, false);
    }
  }

  private final Graph graph;
  private final Report report;
  private long elements;
  private int statements;
  private int members;
  private int remembered;
  private long steps;
  private int depth;
  private long separateTerms;

  Budget(Graph graph, Report report) {
    this.graph = graph;
    this.report = report;
  }

  void declare(long count, EObject where, Context context) {
    elements += count;
    if (elements > ELEMENTS) {
      throw exceeded(where, context, "its arrays have more than " + ELEMENTS + " elements");
    }
  }

  /** Each declaration of a part costs memory, whether or not it is an array. */
  void instantiate(Part part, Context context) {
    members += 1 + part.getType().getDeclarations().size();
    if (members > 3 * ELEMENTS) {
      throw exceeded(part, context, "its parts have more than " + 3 * ELEMENTS + " declarations");
    }
  }

  void statement(EObject where, Context context) {
    if (++statements > 3 * ELEMENTS) {
      throw exceeded(
          where, context, "it has more than " + 3 * ELEMENTS + " equations, events and actions");
    }
  }

  /** Counts a result that is kept, which takes memory as a term does. */
  void remember() {
    remembered++;
  }

  void spend(long count, EObject where, Context context) {
    steps += count;
    if (steps > STEPS) {
      throw exceeded(where, context, "written out, it has more than " + STEPS + " terms");
    }
    if (graph.size() + remembered > TERMS) {
      throw exceeded(where, context, "written out, it has more than " + TERMS + " distinct terms");
    }
  }

  /** Counts the terms of a kernel that shares none with the others. */
  void compileSeparately(List<Node> results, EObject where, Context context) {
    separateTerms += Cone.of(results, node -> !node.isConstant() && !node.op().isSupplied()).size();
    if (separateTerms > SEPARATE_TERMS) {
      String reason = "its actions and delays, each written out, have more than ";
      throw exceeded(where, context, reason + SEPARATE_TERMS + " terms");
    }
  }

  void enter(EObject where, Context context) {
    spend(1, where, context);
    if (++depth > DEPTH) {
      throw exceeded(where, context, "written out, it is nested more than " + DEPTH + " deep");
    }
  }

  void leave() {
    depth--;
  }

  private Exceeded exceeded(EObject where, Context context, String reason) {
    report.error(where, context, "the model is too large: " + reason);
    return new Exceeded();
  }
}
