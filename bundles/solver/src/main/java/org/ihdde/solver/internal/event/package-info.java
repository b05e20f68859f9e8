/** Finding switches and events, and handling everything that happens at one instant. */
@NullMarked
package org.ihdde.solver.internal.event;

import org.jspecify.annotations.NullMarked;
