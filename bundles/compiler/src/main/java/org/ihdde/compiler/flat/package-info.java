/**
 * A model with its arrays, functions, {@code let}s and modes expanded: one graph of expressions,
 * and the switches, delays and events in it. The graph is exact: it means what the text means over
 * the real numbers.
 *
 * <p>This package joins the bundles of one release. It is not API, and may change in any release.
 */
@Export(attribute = "x-friends:=\"org.ihdde.verified,org.ihdde.model\"")
@Version("0.1.0")
@NullMarked
package org.ihdde.compiler.flat;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
