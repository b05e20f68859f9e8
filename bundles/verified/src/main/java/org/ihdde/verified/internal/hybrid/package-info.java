/** What happens at an instant, in symbols. Both kinds of proof take a model's meaning from here. */
@NullMarked
package org.ihdde.verified.internal.hybrid;

import org.jspecify.annotations.NullMarked;
