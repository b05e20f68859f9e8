/** A plot on an SWT canvas that can be zoomed and moved. */
@NullMarked
package org.ihdde.ui.internal.plot;

import org.jspecify.annotations.NullMarked;
