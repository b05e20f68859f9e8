/** From expressions to class files whose methods HotSpot compiles. */
@NullMarked
package org.ihdde.compiler.internal.bytecode;

import org.jspecify.annotations.NullMarked;
