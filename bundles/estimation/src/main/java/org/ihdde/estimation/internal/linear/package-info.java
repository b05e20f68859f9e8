/** Linear least squares with equalities, bounds and inequalities, on EJML. */
@NullMarked
package org.ihdde.estimation.internal.linear;

import org.jspecify.annotations.NullMarked;
