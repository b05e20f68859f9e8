/**
 * Runs inside an FMU, translated to C together with the solver. The C side calls {@link
 * org.ihdde.fmu.runtime.internal.Entry}.
 */
@NullMarked
package org.ihdde.fmu.runtime.internal;

import org.jspecify.annotations.NullMarked;
