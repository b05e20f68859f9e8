/** Describes a model to masters, in {@code modelDescription.xml}, and to people, in HTML. */
@NullMarked
package org.ihdde.fmu.internal.description;

import org.jspecify.annotations.NullMarked;
