/** Writes a program as C, against the declarations in {@code machine.h}. */
@NullMarked
package org.ihdde.translator.c;

import org.jspecify.annotations.NullMarked;
