package org.ihdde.solver;

/**
 * The work that a simulation has done.
 *
 * @param steps accepted steps
 * @param rejections steps that were tried and thrown away
 * @param evaluations evaluations of the derivatives
 * @param jacobians evaluations of their Jacobian
 * @param decompositions matrix decompositions
 * @param discontinuities discontinuities in the mesh
 */
public record Statistics(
    long steps,
    long rejections,
    long evaluations,
    long jacobians,
    long decompositions,
    long discontinuities) {}
