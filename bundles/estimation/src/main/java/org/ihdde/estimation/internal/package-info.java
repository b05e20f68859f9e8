/** Turns experiments into a least-squares problem, runs its starts, and reports on them. */
@NullMarked
package org.ihdde.estimation.internal;

import org.jspecify.annotations.NullMarked;
