/**
 * Translates Java bytecode to one file of C11, at build time.
 *
 * <p>The package {@code program} finds what the entry points reach, and {@code c} writes it. The
 * result runs on the machine in {@code src/main/c}, with the class library in {@code src/library}
 * in place of the JDK.
 */
@NullMarked
package org.ihdde.translator;

import org.jspecify.annotations.NullMarked;
