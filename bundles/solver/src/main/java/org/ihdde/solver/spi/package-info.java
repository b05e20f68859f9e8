/**
 * The form in which the solver takes a problem: kernels over one array of numbers, the frame.
 *
 * <p>This package joins the bundles of one release. It is not API, and may change in any release.
 */
@Export(
    attribute =
        "x-friends:=\"org.ihdde.compiler,org.ihdde.estimation,org.ihdde.verified,org.ihdde.fmu,org.ihdde.fmu.runtime\"")
@Version("0.1.0")
@NullMarked
package org.ihdde.solver.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
