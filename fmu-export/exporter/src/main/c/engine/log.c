#include "log.h"

#include <string.h>

#include "text.h"

static const char *const CATEGORIES[] = {"logEvents", "logStatusWarning", "logStatusDiscard",
                                         "logStatusError"};

static Log log_new(Logger2 logger2, Logger3 logger3, void *environment, const char *instance,
                   bool on) {
  return (Log){logger2, logger3, environment, instance ? instance : "", {on, true, on, true}};
}

static Status log_message(const Log *log, Status status, const char *function,
                          const char *message) {
  if (!log->enabled[status]) return status;
  Text line = text_of("%s: %s", function, message);
  /* A single # refers to a variable. FMI 2 takes a format, which some masters print as it is. */
  if (log->logger2) {
    log->logger2(log->environment, log->instance, status, CATEGORIES[status],
                 text_doubling(line.chars, "#%").chars);
  } else if (log->logger3) {
    log->logger3(log->environment, status, CATEGORIES[status],
                 text_doubling(line.chars, "#").chars);
  }
  return status;
}

static Status log_choose(Log *log, const char *function, bool on, size_t count,
                         const char *const names[]) {
  if (count == 0) {
    for (int category = 0; category <= STATUS_ERROR; category++) log->enabled[category] = on;
  }
  for (size_t i = 0; i < count; i++) {
    const char *name = names && names[i] ? names[i] : "(null)";
    int category = 0;
    while (category <= STATUS_ERROR && strcmp(name, CATEGORIES[category]) != 0) category++;
    if (category > STATUS_ERROR) {
      return log_message(log, STATUS_ERROR, function,
                         text_of("there is no log category %s", name).chars);
    }
    log->enabled[category] = on;
  }
  return STATUS_OK;
}
