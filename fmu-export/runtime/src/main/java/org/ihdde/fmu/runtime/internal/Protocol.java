package org.ihdde.fmu.runtime.internal;

/**
 * How the master talks to an instance.
 *
 * @param version of FMI: 2 or 3
 * @param eventMode whether the master handles events
 * @param earlyReturn whether a step may end before its time
 */
record Protocol(int version, boolean eventMode, boolean earlyReturn) {}
