/**
 * What the command line, Eclipse and Maven share: options as text, and results as tables and
 * figures. Only ihdde's own bundles may rely on this.
 */
@Export(attribute = "x-friends:=\"org.ihdde.cli,org.ihdde.ui\"")
@Version("1.0.0")
@NullMarked
package org.ihdde.services.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
