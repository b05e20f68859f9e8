/** Teaches the generic editor the model language. */
@NullMarked
package org.ihdde.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
