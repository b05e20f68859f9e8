/** From the EMF model to the flat model. */
@NullMarked
package org.ihdde.compiler.internal.lowering;

import org.jspecify.annotations.NullMarked;
