package org.ihdde.verified.internal.hybrid;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.ihdde.compiler.flat.Node;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Domain;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.symbolic.Translator;

/**
 * The model's expressions as smooth terms at an instant. A switch takes the branch of its
 * function's sign, and a rule chooses for the functions that are zero.
 */
final class BranchSelection implements Translator.Context {
  /** Chooses the side of a surface on which the solution lies. */
  interface SideRule {
    /** Takes every comparison by its values, so that equal sides are equal. */
    SideRule ON_SURFACE = (surface, branch, origin) -> 0;

    /** Returns -1, 0 or 1, given the surface's primitive term and the switch that asks. */
    int side(Term surface, Node branch, Origin origin);
  }

  /** A term that keeps its side while this selection holds. */
  record Sign(Term term, int side, Origin origin) {}

  private final HybridSystem system;
  private final SymbolicState instant;
  private final SideRule rule;
  private final Domain domain = new Domain();
  private final Translator translator = new Translator(this, domain);
  private final Map<Term, Sign> signs = new LinkedHashMap<>();
  private final Set<Term> touched = new LinkedHashSet<>();
  private final Map<Term, Origin> partialFunctions = new LinkedHashMap<>();
  private Origin source;

  BranchSelection(HybridSystem system, SymbolicState instant, SideRule rule) {
    this.system = system;
    this.instant = instant;
    this.rule = rule;
    source = system.model().span().origin();
  }

  /** Translates an expression, once it is proven to be defined at the instant. */
  Term translate(Node node, Origin origin) {
    source = origin;
    try {
      Term term = translator.translate(node);
      for (Term function : domain.functions()) {
        if (partialFunctions.putIfAbsent(function, origin) == null) {
          var unused = instant.enclose(function);
        }
      }
      return term;
    } catch (UnboundedException e) {
      throw ProofFailure.unbounded(e, origin);
    }
  }

  /** Tells whether a node has been translated; one in a branch not taken has not. */
  boolean hasTranslated(Node node) {
    return translator.hasTranslated(node);
  }

  /** Returns the side of each surface that has been read, by its primitive term. */
  Map<Term, Sign> signs() {
    return signs;
  }

  /** Returns those of the surfaces that the solution is on. */
  Set<Term> touched() {
    return touched;
  }

  /** Returns the functions of the {@link Domain}, each with the expression that holds it. */
  Map<Term, Origin> partialFunctions() {
    return partialFunctions;
  }

  @Override
  public Term leaf(Node node) {
    return system.leaf(node, instant);
  }

  @Override
  public int sign(Term term, Node node) {
    Origin origin = system.originOfSwitch(node, source);
    if (!system.isContinuous(term)) {
      return instant.provenSign(term, origin);
    }
    Term surface = term.primitive();
    int side = instant.provenSign(surface, origin);
    if (side == 0) {
      if (instant.forcing().slid() && system.readsPast(surface)) {
        throw new ProofFailure(
            Reason.UNSUITABLE_METHOD,
            "a switch reads a time at which the solution was sliding on its surface",
            origin);
      }
      side = rule.side(surface, node, origin);
      touched.add(surface);
    }
    signs.putIfAbsent(surface, new Sign(surface, side, origin));
    return term.content().signum() * side;
  }

  @Override
  public boolean folds(Node node) {
    return system.folds(node);
  }

  @Override
  public BigInteger nearestInteger(Term term) {
    return instant.arrival().nearestInteger(instant.valueOf(term));
  }
}
