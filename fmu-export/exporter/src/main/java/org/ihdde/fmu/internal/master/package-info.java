/**
 * The master behind a verification. It runs in a child process, since JavaFMI needs options on the
 * JVM and a library cannot be unloaded. It may use JavaFMI and JNA, and no other package of ours.
 */
@NullMarked
package org.ihdde.fmu.internal.master;

import org.jspecify.annotations.NullMarked;
