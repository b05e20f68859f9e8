/** Finds text that is legal but cannot be meant. Where in doubt, it says nothing. */
@NullMarked
package org.ihdde.compiler.internal.warnings;

import org.jspecify.annotations.NullMarked;
