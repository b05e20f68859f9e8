/** The rules that a model must meet, and the facts about expressions that they rest on. */
@NullMarked
package org.ihdde.model.internal.validation;

import org.jspecify.annotations.NullMarked;
