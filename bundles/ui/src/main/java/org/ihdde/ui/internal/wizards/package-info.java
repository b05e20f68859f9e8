/** The wizards that create a model and export an FMU. */
@NullMarked
package org.ihdde.ui.internal.wizards;

import org.jspecify.annotations.NullMarked;
