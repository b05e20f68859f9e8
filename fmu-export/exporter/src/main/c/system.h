/* What differs between POSIX systems and Windows. */
#ifndef IHDDE_SYSTEM_H
#define IHDDE_SYSTEM_H

#include <jni.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "text.h"

#if defined(__aarch64__) || defined(_M_ARM64)
#define PROCESSOR "aarch64"
#else
#define PROCESSOR "x86_64"
#endif

#if defined(_WIN32)
#define EXPORTED __declspec(dllexport)
#define PLATFORM PROCESSOR "-windows"
#define JAVA_COMMAND "java.exe"
#define JVM_LIBRARY "bin/server/jvm.dll"
#define PATH_SEPARATOR ";"
#else
#define EXPORTED __attribute__((visibility("default")))
#define JAVA_COMMAND "java"
#define PATH_SEPARATOR ":"
#if defined(__APPLE__)
#define PLATFORM PROCESSOR "-darwin"
#define JVM_LIBRARY "lib/server/libjvm.dylib"
#else
#define PLATFORM PROCESSOR "-linux"
#define JVM_LIBRARY "lib/server/libjvm.so"
#endif
#endif

FILE *system_open(const char *path);

/* Returns an environment variable, or "". It lasts until the next call, which needs the lock. */
const char *system_variable(const char *name);

/* Returns a file's path with all links followed, or an empty text if it does not exist. */
Text system_real_path(const char *path);

/*
 * Each FMU brings its own copy of this library. Returns a symbol of the copy that was loaded first,
 * and keeps that copy loaded for good. `own` is the same symbol in this copy.
 */
const void *system_first_copy(const char *symbol, const void *own);

/* Returns the JVM's library if the process has loaded one. */
void *system_loaded_jvm(void);

/* Loads the JVM's library of a Java installation, or says why not. */
void *system_load_jvm(const char *home, Text *error);

void *system_symbol(void *library, const char *name);

/* One lock for this copy of the library. */
void system_lock(void);
void system_unlock(void);

/* Runs the start of a JVM on a thread of its own, and shields the host's settings from it. */
void system_run_apart(void (*work)(void *), void *argument);

/* Returns how many bytes of stack the host's main thread may use. */
size_t system_stack_size(void);

/* Returns the size of the calling thread's stack in bytes, or SIZE_MAX if it is unknown. */
size_t system_thread_stack_size(void);

/* Prepares the next two functions. Call it with the lock held. */
void system_watch(void);

/* Returns whether this is a child that was forked after system_watch(). */
bool system_forked(void);

/* Detaches the calling thread from the JVM when it ends. */
void system_detach_at_exit(JavaVM *vm);

#endif
