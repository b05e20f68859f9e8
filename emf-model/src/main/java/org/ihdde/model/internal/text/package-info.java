/** The text form: decoding, parsing, resolving names, and printing. */
@NullMarked
package org.ihdde.model.internal.text;

import org.jspecify.annotations.NullMarked;
