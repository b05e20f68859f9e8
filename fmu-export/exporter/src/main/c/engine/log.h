/* Sends messages to the master's logger, by category. */
#ifndef IHDDE_LOG_H
#define IHDDE_LOG_H

#include <stdbool.h>
#include <stddef.h>

/* The same in both versions of FMI. A message's status is also its category; OK stands for events.
 */
typedef enum { STATUS_OK, STATUS_WARNING, STATUS_DISCARD, STATUS_ERROR } Status;

typedef void (*Logger2)(void *environment, const char *instance, Status status,
                        const char *category, const char *format, ...);
typedef void (*Logger3)(void *environment, Status status, const char *category,
                        const char *message);

typedef struct {
  Logger2 logger2;
  Logger3 logger3;
  void *environment;
  const char *instance;
  bool enabled[STATUS_ERROR + 1];
} Log;

/* Warnings and errors are on even if logging is off: a failure without a cause helps nobody. */
static Log log_new(Logger2 logger2, Logger3 logger3, void *environment, const char *instance,
                   bool on);

/* Logs what happened in an FMI function, and returns the status. */
static Status log_message(const Log *log, Status status, const char *function, const char *message);

/* Switches the named categories on or off, or all if none is named. */
static Status log_choose(Log *log, const char *function, bool on, size_t count,
                         const char *const names[]);

#endif
