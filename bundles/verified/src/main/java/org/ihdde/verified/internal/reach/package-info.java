/** Reachable sets of differential inclusions, after Gonzalez Živanović and Collins. */
@NullMarked
package org.ihdde.verified.internal.reach;

import org.jspecify.annotations.NullMarked;
