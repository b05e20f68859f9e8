/** From the flat model to the solver's equations: slots, kernels and their linearizations. */
@NullMarked
package org.ihdde.compiler.internal.kernels;

import org.jspecify.annotations.NullMarked;
