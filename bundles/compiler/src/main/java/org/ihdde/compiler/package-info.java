/** Compiles a model into a problem for the solver, and says what kind of problem it is. */
@Export
@Version("1.1.0")
@NullMarked
package org.ihdde.compiler;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
