/**
 * Loads the classes that the compiler generates for a problem's kernels, and stores them.
 *
 * <p>This package joins the bundles of one release. It is not API, and may change in any release.
 */
@Export(attribute = "x-friends:=\"org.ihdde.compiler,org.ihdde.fmu,org.ihdde.fmu.runtime\"")
@Version("0.1.0")
@NullMarked
package org.ihdde.solver.spi.code;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
