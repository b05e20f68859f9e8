/** A model's expressions in a normal form, their derivatives, and programs that evaluate them. */
@NullMarked
package org.ihdde.verified.internal.symbolic;

import org.jspecify.annotations.NullMarked;
