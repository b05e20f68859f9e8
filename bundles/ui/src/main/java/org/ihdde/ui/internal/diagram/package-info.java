/** The automata and the parts of a model, as a diagram. */
@NullMarked
package org.ihdde.ui.internal.diagram;

import org.jspecify.annotations.NullMarked;
