/**
 * What the exporter and the Java side of an FMU agree on.
 *
 * <p>This package joins the bundles of one release. It is not API, and may change in any release.
 */
@Export(attribute = "x-friends:=\"org.ihdde.fmu\"")
@Version("0.1.0")
@NullMarked
package org.ihdde.fmu.runtime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
