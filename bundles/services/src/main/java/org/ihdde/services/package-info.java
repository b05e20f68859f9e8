/**
 * The front door: an interface for each job that takes an EMF model.
 *
 * <p>In OSGi each interface is a Declarative Service; elsewhere {@link org.ihdde.services.Services}
 * supplies them. Any number of threads may call a service at once, as long as none of them changes
 * the model.
 *
 * <p>All services fail alike, with messages that suit the user. A faulty model gives an {@link
 * org.ihdde.model.InvalidModelException}, options that do not suit it an {@link
 * IllegalArgumentException}, a bad file an {@link java.io.IOException}, and a monitor that cancels
 * a {@link java.util.concurrent.CancellationException}. A computation that cannot go on is no
 * exception: it gives the results so far, and the cause.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.ihdde.services;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
