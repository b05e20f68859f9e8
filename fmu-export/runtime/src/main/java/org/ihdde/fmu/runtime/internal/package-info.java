/**
 * Runs inside an FMU, where it needs only the solver and the module {@code java.base}. The C side
 * calls a {@link org.ihdde.fmu.runtime.internal.Bridge} for each instance.
 */
@NullMarked
package org.ihdde.fmu.runtime.internal;

import org.jspecify.annotations.NullMarked;
