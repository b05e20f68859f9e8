package org.ihdde.ui.internal.results;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The options of enclose and reach.
 *
 * @param order of the local error of reach; empty for the tightest at each step
 * @param step between the boxes of reach; empty to have it chosen
 * @param tube whether the rows of reach hold throughout its steps
 * @param claim a condition for reach to prove
 */
public record ProofOptions(
    int bits,
    Optional<Integer> order,
    Optional<BigDecimal> step,
    boolean tube,
    Optional<String> claim) {}
