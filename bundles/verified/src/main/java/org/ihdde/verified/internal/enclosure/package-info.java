/** Follows one solution through its events, by Taylor series in ball arithmetic. */
@NullMarked
package org.ihdde.verified.internal.enclosure;

import org.jspecify.annotations.NullMarked;
