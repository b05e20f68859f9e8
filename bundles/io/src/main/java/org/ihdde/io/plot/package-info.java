/** Figures, drawn as SVG or PNG without a display. Only ihdde's own bundles may rely on this. */
@Export(attribute = "x-friends:=\"org.ihdde.services,org.ihdde.cli,org.ihdde.ui\"")
@Version("1.0.0")
@NullMarked
package org.ihdde.io.plot;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
