/** Finds the classes, methods and fields that a program can reach. */
@NullMarked
package org.ihdde.translator.program;

import org.jspecify.annotations.NullMarked;
