/** Reads tables as people save them: the encoding, the header, then the numbers. */
@NullMarked
package org.ihdde.io.internal.table;

import org.jspecify.annotations.NullMarked;
