package org.ihdde.solver.internal.snapshot;

import java.util.List;
import org.ihdde.solver.Settings;
import org.ihdde.solver.internal.event.PendingEvents;
import org.ihdde.solver.internal.past.Inputs;
import org.ihdde.solver.internal.past.Recording;

/**
 * What defines a solution at one time, in the model's own terms. Any release can go on from it.
 *
 * @param settings with the parameters and times that the run had
 * @param time how far the caller has advanced
 * @param waiting whether the instant at that time has yet to be handled
 * @param meshTime where the step in hand starts, which is the time of all that follows
 * @param values of the states, discretes, automata and inputs
 * @param conditions for each event, whether it is a {@code when} whose condition holds
 * @param pending the delayed events that are on their way
 * @param draws how many lots have been drawn between equal priorities
 * @param leftLimits of the variables and outputs if one has jumped at the mesh time, or else none
 * @param sliding whether the solution slides along a surface
 * @param stopped whether the model has stopped the run
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are never changed or compared.
public record SavedSolution(
    Settings settings,
    double time,
    boolean waiting,
    double meshTime,
    double[] values,
    List<Inputs.Course> inputs,
    boolean[] conditions,
    List<PendingEvents.Pending> pending,
    long draws,
    double[] leftLimits,
    boolean sliding,
    boolean stopped,
    Recording recording) {}
