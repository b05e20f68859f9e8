/** What the editor knows about the text of a model. Nothing here needs a workbench. */
@NullMarked
package org.ihdde.ui.internal.text;

import org.jspecify.annotations.NullMarked;
