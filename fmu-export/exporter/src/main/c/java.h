/* Moves bytes and exceptions between C and Java. Callers free the local references. */
#ifndef IHDDE_JAVA_H
#define IHDDE_JAVA_H

#include <jni.h>
#include <stdbool.h>
#include <stddef.h>

#include "text.h"

/* Returns whether an exception is pending, and then clears and describes it. */
bool java_failed(JNIEnv *env, Text *error);

/* Copies bytes into a new array. */
jbyteArray java_bytes(JNIEnv *env, const void *bytes, size_t size, Text *error);

/* Returns a file's content. C reads it, since which paths a JVM can open depends on its locale. */
jbyteArray java_file(JNIEnv *env, const char *folder, const char *name, Text *error);

/* Returns an array of UTF-8 bytes as a text. */
Text java_text(JNIEnv *env, jbyteArray bytes);

#endif
