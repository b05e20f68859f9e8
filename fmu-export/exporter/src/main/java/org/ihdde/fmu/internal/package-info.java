/** Packs an FMU from the parts that the build has made, and compares it with a direct solve. */
@NullMarked
package org.ihdde.fmu.internal;

import org.jspecify.annotations.NullMarked;
