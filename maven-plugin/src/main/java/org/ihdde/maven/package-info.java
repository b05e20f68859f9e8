/** The goals of the Maven plug-in. */
@NullMarked
package org.ihdde.maven;

import org.jspecify.annotations.NullMarked;
