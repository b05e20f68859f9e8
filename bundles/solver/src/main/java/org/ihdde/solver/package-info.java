/**
 * Solves problems with delays, switches and jumps.
 *
 * <p>Start a {@link org.ihdde.solver.Simulation} of a {@link org.ihdde.solver.Problem}, or ask
 * {@link org.ihdde.solver.Sensitivities} for derivatives by its parameters.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.ihdde.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
