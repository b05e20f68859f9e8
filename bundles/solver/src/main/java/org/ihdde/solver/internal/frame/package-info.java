/** The frame of numbers that kernels read, and what is known of a problem before it runs. */
@NullMarked
package org.ihdde.solver.internal.frame;

import org.jspecify.annotations.NullMarked;
