package org.ihdde.compiler.flat;

import org.ihdde.solver.spi.Corners;

/**
 * What is not smooth, but needs no switch.
 *
 * @param function what must stay off zero, or off the whole numbers, for it to have a derivative
 * @param live whether any of its uses counts at present
 */
public record FlatCorner(Node function, Node live, Corners.Corner traits) {}
