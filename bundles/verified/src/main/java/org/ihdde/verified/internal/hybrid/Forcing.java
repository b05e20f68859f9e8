package org.ihdde.verified.internal.hybrid;

import java.util.List;
import java.util.Set;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * What the past does to the solution between two breaking points.
 *
 * @param rates the derivatives of the variables that follow the model's own
 * @param started the lags that no longer reach back before the start
 * @param slid whether the solution was sliding at a time that is read
 */
public record Forcing(List<Term> rates, Set<Integer> started, boolean slid) {}
