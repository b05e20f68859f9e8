/** A bundle that uses ihdde as a tool builder would: through EMF and the service registry. */
@NullMarked
package org.ihdde.tests.osgi.client;

import org.jspecify.annotations.NullMarked;
