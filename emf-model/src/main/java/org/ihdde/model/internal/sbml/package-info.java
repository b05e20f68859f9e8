/** Reads SBML Levels 2 and 3, with submodels, into a model. */
@NullMarked
package org.ihdde.model.internal.sbml;

import org.jspecify.annotations.NullMarked;
