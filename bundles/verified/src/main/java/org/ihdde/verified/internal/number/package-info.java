/** Exact rationals, and intervals and balls whose every operation holds the exact result. */
@NullMarked
package org.ihdde.verified.internal.number;

import org.jspecify.annotations.NullMarked;
