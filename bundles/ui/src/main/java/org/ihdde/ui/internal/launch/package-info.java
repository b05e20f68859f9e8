/** Launch configurations, and the job that runs one through the services. */
@NullMarked
package org.ihdde.ui.internal.launch;

import org.jspecify.annotations.NullMarked;
