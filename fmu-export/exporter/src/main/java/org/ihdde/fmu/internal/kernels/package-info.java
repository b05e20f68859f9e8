/** Turns the bytecode of a model's kernels into tapes and into C, since an FMU has no JVM. */
@NullMarked
package org.ihdde.fmu.internal.kernels;

import org.jspecify.annotations.NullMarked;
