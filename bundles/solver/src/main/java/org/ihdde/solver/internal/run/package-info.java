/** The resumable driver and its snapshots. */
@NullMarked
package org.ihdde.solver.internal.run;

import org.jspecify.annotations.NullMarked;
