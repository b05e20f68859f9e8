package org.ihdde.solver.spi;

/**
 * A limit that a state is never reported beyond. The equations keep it there; this only removes the
 * solver's own error.
 *
 * @param limit a constant slot
 */
public record StateBound(int state, int limit, boolean upper) {}
