/**
 * Fits parameters to measured data, and says how well the data determine them.
 *
 * <p>Describe each {@link org.ihdde.estimation.Experiment}, and run a {@link
 * org.ihdde.estimation.Fit} of them.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.ihdde.estimation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
