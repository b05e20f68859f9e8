/** Shows figures and sketches, which the io bundle paints, and lets the user look into them. */
@NullMarked
package org.ihdde.ui.internal.plot;

import org.jspecify.annotations.NullMarked;
