/** What the parts of the Eclipse plug-in share: services, model files, markers and form fields. */
@NullMarked
package org.ihdde.ui.internal;

import org.jspecify.annotations.NullMarked;
