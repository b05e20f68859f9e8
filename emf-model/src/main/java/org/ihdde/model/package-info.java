/**
 * The EMF metamodel of ihdde. {@link org.ihdde.model.Model} is its root, and {@link
 * org.ihdde.model.IhddeFactory} creates its elements.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.ihdde.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
