/** A bundle that works the workbench as a user would, and writes down what it sees. */
@NullMarked
package org.ihdde.tests.workbench.user;

import org.jspecify.annotations.NullMarked;
