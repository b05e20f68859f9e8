/** Chooses the branches at an instant: by value, or by the rates on both sides of a surface. */
@NullMarked
package org.ihdde.solver.internal.branch;

import org.jspecify.annotations.NullMarked;
