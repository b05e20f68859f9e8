/** Trees and property sheets for models. Needs {@code org.eclipse.emf.edit}. */
@Export
@Version("1.0.0")
@NullMarked
package org.ihdde.model.edit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
