/* Finds a JVM. */
#ifndef IHDDE_LOCATE_H
#define IHDDE_LOCATE_H

#include "text.h"

/*
 * Returns the library of the JVM that the process has loaded, or else loads the first that is new
 * enough of: the FMU's own, that of JAVA_HOME, those on the PATH. Otherwise says what was tried.
 */
void *locate_jvm(const char *resources, Text *error);

#endif
