package org.ihdde.compiler.flat;

/**
 * An algebraic variable.
 *
 * @param node its present value, an {@link Op#ALGEBRAIC}
 * @param variable the position in {@link FlatModel#variables()} of the discrete that has its past
 * @param output its position in {@link FlatModel#outputs()}
 */
public record FlatAlgebraic(Node node, int variable, int output) {}
