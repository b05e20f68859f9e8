/** The results of a run, and the view that shows them. */
@NullMarked
package org.ihdde.ui.internal.results;

import org.jspecify.annotations.NullMarked;
