/** The XMI form, with references by name and a reader that fetches nothing. */
@NullMarked
package org.ihdde.model.internal.xmi;

import org.jspecify.annotations.NullMarked;
