/** The services' components. Each turns a model and options into a call of an engine. */
@NullMarked
package org.ihdde.services.internal;

import org.jspecify.annotations.NullMarked;
