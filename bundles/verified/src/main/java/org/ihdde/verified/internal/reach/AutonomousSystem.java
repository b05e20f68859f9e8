package org.ihdde.verified.internal.reach;

import java.util.List;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * Smooth equations without the time. Their variables are the coordinates and then the disturbances.
 *
 * @param origins the source of each state's equation; the states are the first coordinates
 * @param disturbances the range of each
 * @param partialFunctions the roots and the like that must stay defined
 */
record AutonomousSystem(
    List<Term> rates,
    List<Origin> origins,
    List<Interval> disturbances,
    List<Term> partialFunctions) {}
