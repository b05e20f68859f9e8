/** Finds a local minimum of a constrained sum of squares that may have kinks and jumps. */
@NullMarked
package org.ihdde.estimation.internal.search;

import org.jspecify.annotations.NullMarked;
