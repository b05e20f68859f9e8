/** What the data say about the estimates, from the model linearized there (Lenz, chapter 12). */
@NullMarked
package org.ihdde.estimation.internal.statistics;

import org.jspecify.annotations.NullMarked;
