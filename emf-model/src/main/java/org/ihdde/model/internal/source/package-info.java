/** What both file forms share: positions, problems, limits and safe writing. */
@NullMarked
package org.ihdde.model.internal.source;

import org.jspecify.annotations.NullMarked;
