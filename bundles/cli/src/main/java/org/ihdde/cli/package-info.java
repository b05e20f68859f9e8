/** The command line: a thin client of the services, with a class for each command. */
@NullMarked
package org.ihdde.cli;

import org.jspecify.annotations.NullMarked;
