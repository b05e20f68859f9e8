/** Taylor models: polynomials on the unit cube with a proven error bound. */
@NullMarked
package org.ihdde.verified.internal.taylor;

import org.jspecify.annotations.NullMarked;
