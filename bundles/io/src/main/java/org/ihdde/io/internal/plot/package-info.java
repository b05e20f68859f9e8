/** Lays out figures, and draws them as SVG or PNG. */
@NullMarked
package org.ihdde.io.internal.plot;

import org.jspecify.annotations.NullMarked;
