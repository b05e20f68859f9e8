/** Passes over an expression graph: what is live when, and derivatives. */
@NullMarked
package org.ihdde.compiler.internal.analysis;

import org.jspecify.annotations.NullMarked;
