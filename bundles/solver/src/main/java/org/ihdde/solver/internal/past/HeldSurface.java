package org.ihdde.solver.internal.past;

/**
 * A surface on which the solution stays, with what its switch did there. The past values alone
 * would not tell that to a switch that reads them through a delay.
 *
 * @param number tells whether two breaking points hold the same surface
 * @param slides whether the solution slides, so that its share is recorded too
 * @param side otherwise the side whose branch is held: -1, 0 or 1
 * @param normal the derivatives of the switching function by the history's columns
 * @param miss how far rounding or the solver's error has left the function off its level
 * @param share that of the upper side at the breaking point
 */
@SuppressWarnings("ArrayRecordComponent") // The normal is never changed or compared.
public record HeldSurface(
    int number, boolean slides, int side, double[] normal, double miss, double share) {}
