package org.ihdde.solver.spi;

import org.ihdde.solver.Origin;

/**
 * What the parameters and start values must meet before a run starts.
 *
 * @param slot a constant slot, which must hold 1
 * @param fault what is wrong if it does not
 */
public record Requirement(int slot, String fault, Origin origin) {}
