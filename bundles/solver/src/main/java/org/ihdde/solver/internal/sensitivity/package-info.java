/**
 * Internal numerical differentiation (Lenz, Definition 8.2): each step and instant of a run is
 * written once as linear maps, which serve the forward and the adjoint mode alike.
 */
@NullMarked
package org.ihdde.solver.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
