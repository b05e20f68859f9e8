/** The generated item providers, and the labels that they show. */
@NullMarked
package org.ihdde.model.internal.edit;

import org.jspecify.annotations.NullMarked;
