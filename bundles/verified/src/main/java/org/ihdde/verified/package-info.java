/**
 * Results with a proof.
 *
 * <p>An {@link org.ihdde.verified.Enclosure} gives event times and states to any number of digits;
 * a {@link org.ihdde.verified.Reachability} bounds all that a disturbed system can do.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.ihdde.verified;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
