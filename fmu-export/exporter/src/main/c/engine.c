/*
 * The solver and the FMI functions, which are the same for every model. Build it with model.c.
 * The translator supplies machine.c, and all that it includes.
 */
#define _CRT_SECURE_NO_WARNINGS
#define __USE_MINGW_ANSI_STDIO 0 /* MinGW's own printf takes a lock. */

// clang-format off
#include "engine/machine.c"
#include "engine/old_glibc.h"
#include "engine/model.h"

#include "engine/text.c"
#include "engine/log.c"
#include "engine/files.c"
#include "engine/tape.c"
#include "engine/instance.c"
#include "engine/exchange.c"
#include "engine/values.c"
#include "engine/states.c"
#include "engine/fmi2.c"
#include "engine/fmi3.c"
// clang-format on
