/**
 * Exports a compiled model as an FMU for co-simulation.
 *
 * <p>Start from {@link org.ihdde.fmu.FmuExport#of}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.ihdde.fmu;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
