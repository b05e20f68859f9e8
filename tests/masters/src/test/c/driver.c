/*
 * A master in C that the tests steer. It reads a command from each line, with tabs between its
 * words, and answers with "=", the status and any numbers.
 */
#include <math.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef _WIN32
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

#include "fmu.h"

enum { MOST = 64, LONGEST_STATE = 1 << 24 };

static Unpacked known[4096];
static int known_count;
static Fmu fmu, other;
static char *words[MOST];
static double answers[MOST];
static int answer_count;
static char bytes[LONGEST_STATE];

static double number(int word) { return strtod(words[word], NULL); }
static unsigned whole(int word) { return (unsigned)number(word); }
static void *handle(int word) { return (void *)(uintptr_t)number(word); }
static double *answer(void) { return &answers[answer_count++]; }

static int add(void) {
  known[known_count] = (Unpacked){whole(1), strdup(words[2]), strdup(words[3]), strdup(words[4])};
  *answer() = known_count++;
  return 0;
}

static int open_fmu(void) {
  fmu_close(&fmu);
  fmu = fmu_open(&known[whole(1)], whole(2));
  return fmu.instance ? 0 : 3;
}

/* Sets the instance aside, and takes up the one that was set aside before. */
static int swap(void) {
  Fmu held = fmu;
  fmu = other;
  other = held;
  return 0;
}

static int has(void) { return fmu_function(&fmu, words[1], words[1]) ? 0 : 3; }
static int call(void) { return fmu_call(&fmu, words[1]); }
static int enter(void) { return fmu_enter_initialization(&fmu, number(1), number(2), number(3)); }
static int get(void) { return fmu_get(&fmu, whole(1), answer()); }
static int set(void) { return fmu_set(&fmu, whole(1), number(2)); }

static int get_whole(void) {
  int (*function)(void *, unsigned *, size_t, int *, size_t) =
      fmu_function(&fmu, words[1], words[2]);
  unsigned reference = whole(3);
  int value = 0;
  int status = function(fmu.instance, &reference, 1, &value, 1);
  *answer() = value;
  return status;
}

static int set_whole(void) {
  int (*function)(void *, unsigned *, size_t, int *, size_t) =
      fmu_function(&fmu, words[1], words[2]);
  return function(fmu.instance, &(unsigned){whole(3)}, 1, &(int){(int)number(4)}, 1);
}

static int rate(void) {
  int (*function)(void *, unsigned *, size_t, int *, double *, size_t) =
      fmu_function(&fmu, "GetRealOutputDerivatives", "GetOutputDerivatives");
  return function(fmu.instance, &(unsigned){whole(1)}, 1, &(int){whole(2)}, answer(), 1);
}

/* Takes the first and the count of the unknowns, and the same of the knowns, whose seeds are 1. */
static int change(void) {
  enum { LONGEST = 1000 };
  unsigned unknowns[LONGEST], knowns[LONGEST];
  double seeds[LONGEST], changes[LONGEST];
  for (unsigned i = 0; i < LONGEST; i++) {
    unknowns[i] = whole(1) + i;
    knowns[i] = whole(3) + i;
    seeds[i] = 1;
  }
  void *function = fmu_function(&fmu, "GetDirectionalDerivative", "GetDirectionalDerivative");
  int (*in2)(void *, unsigned *, size_t, unsigned *, size_t, double *, double *) = function;
  int (*in3)(void *, unsigned *, size_t, unsigned *, size_t, double *, size_t, double *, size_t) =
      function;
  int status = fmu.version == 2
                   ? in2(fmu.instance, unknowns, whole(2), knowns, whole(4), seeds, changes)
                   : in3(fmu.instance, unknowns, whole(2), knowns, whole(4), seeds, whole(4),
                         changes, whole(2));
  *answer() = status ? NAN : changes[whole(2) - 1];
  return status;
}

/* What intermediate updates set: a line, a sine and a jump. No reference means nothing. */
static struct {
  unsigned reference;
  double offset, slope, amplitude, frequency, jump_time, jump, return_time;
} course;

static int set_course(void) {
  double *fields[] = {&course.offset,    &course.slope, &course.amplitude,  &course.frequency,
                      &course.jump_time, &course.jump,  &course.return_time};
  course.reference = whole(1);
  for (int i = 0; i < 7; i++) *fields[i] = words[i + 2] ? number(i + 2) : i == 6 ? INFINITY : 0;
  return 0;
}

static void give_input(void *environment, double time, bool set_requested, bool get_allowed,
                       bool finished, bool can_return_early, bool *early, double *return_time) {
  double value = course.offset + course.slope * time +
                 course.amplitude * sin(course.frequency * time) +
                 (time > course.jump_time ? course.jump : 0);
  if (set_requested && course.reference) fmu_set(&fmu, course.reference, value);
  *early = can_return_early && time > course.return_time;
  *return_time = course.return_time;
}

static int derivative(void) {
  int (*function)(void *, unsigned *, size_t, int *, double *) =
      fmu_function(&fmu, "SetRealInputDerivatives", "");
  return function(fmu.instance, &(unsigned){whole(1)}, 1, &(int){whole(2)}, &(double){number(3)});
}

static int step(void) {
  Outcome outcome;
  int status = fmu_step(&fmu, number(1), number(2), &outcome);
  *answer() = outcome.time;
  *answer() = outcome.event;
  *answer() = outcome.stopped;
  *answer() = outcome.early;
  return status;
}

static int update(void) {
  int (*function)(void *, bool *, bool *, bool *, bool *, bool *, double *) =
      fmu_function(&fmu, "", "UpdateDiscreteStates");
  bool unused, stopped = false, announced = false;
  double next = 0;
  int status = function(fmu.instance, &unused, &stopped, &unused, &unused, &announced, &next);
  *answer() = announced ? next : -1;
  *answer() = stopped;
  return status;
}

static int logging(void) {
  int (*function)(void *, int, size_t, char **) =
      fmu_function(&fmu, "SetDebugLogging", "SetDebugLogging");
  return function(fmu.instance, whole(1), words[2] ? 1 : 0, &words[2]);
}

static int save(void) {
  void *state = handle(1);
  int status = fmu_save(&fmu, &state);
  *answer() = (double)(uintptr_t)state;
  return status;
}

static int restore(void) {
  int (*function)(void *, void *) = fmu_function(&fmu, "SetFMUstate", "SetFMUState");
  return function(fmu.instance, handle(1));
}

static int forget(void) {
  int (*function)(void *, void **) = fmu_function(&fmu, "FreeFMUstate", "FreeFMUState");
  return function(fmu.instance, &(void *){handle(1)});
}

/* The third word is how many bytes too few to offer. */
static int write_state(void) {
  int (*measure)(void *, void *, size_t *) =
      fmu_function(&fmu, "SerializedFMUstateSize", "SerializedFMUStateSize");
  int (*serialize)(void *, void *, char *, size_t) =
      fmu_function(&fmu, "SerializeFMUstate", "SerializeFMUState");
  size_t size = 0;
  int status = measure(fmu.instance, handle(1), &size);
  if (status || size > sizeof bytes) return 3;
  status = serialize(fmu.instance, handle(1), bytes, size - whole(3));
  FILE *file = fopen(words[2], "wb");
  fwrite(bytes, 1, size, file);
  fclose(file);
  return status;
}

static int read_state(void) {
  int (*deserialize)(void *, char *, size_t, void **) =
      fmu_function(&fmu, "DeSerializeFMUstate", "DeserializeFMUState");
  FILE *file = fopen(words[1], "rb");
  size_t size = fread(bytes, 1, sizeof bytes, file);
  fclose(file);
  void *state = NULL;
  int status = deserialize(fmu.instance, bytes, size, &state);
  *answer() = (double)(uintptr_t)state;
  return status;
}

#ifndef _WIN32
/* Runs the command that follows in a forked child, which then frees its instance. */
static int run(void);
static int in_child(void) {
  pid_t child = fork();
  if (child == 0) {
    alarm(20);
    memmove(words, words + 1, sizeof words - sizeof *words);
    int status = run();
    fmu_close(&fmu);
    fflush(stdout);
    _exit(status);
  }
  int result;
  waitpid(child, &result, 0);
  return WIFEXITED(result) ? WEXITSTATUS(result) : -1;
}

/* Lets the process map only so many more kilobytes, or lifts the limit if that is negative. */
static int limit(void) {
  struct rlimit bounds;
  getrlimit(RLIMIT_AS, &bounds);
  bounds.rlim_cur =
      number(1) < 0 ? bounds.rlim_max : 1024 * (rlim_t)(kilobytes("VmSize") + whole(1));
  return setrlimit(RLIMIT_AS, &bounds) ? 3 : 0;
}
#endif

typedef struct {
  const Unpacked *unpacked;
  int status;
  double result;
} Life;

/* Loads an FMU, runs it from 0 to 10, reads its first variable, and unloads it. */
static void *live(void *pointer) {
  Life *life = pointer;
  Fmu own = fmu_open(life->unpacked, 0);
  Outcome outcome;
  void *state = NULL;
  life->status = !own.instance || fmu_enter_initialization(&own, NAN, 0, 10) ||
                 fmu_call(&own, "ExitInitializationMode");
  for (int k = 0; k < 40 && !life->status; k++)
    life->status = fmu_step(&own, k / 4.0, 0.25, &outcome);
  life->status = life->status || fmu_save(&own, &state) || fmu_get(&own, 1, &life->result);
  fmu_close(&own);
  return NULL;
}

/* Runs rounds of new threads with so many kB of stack, which take the known FMUs in turn. */
static int threads(void) {
  int count = whole(1), failures = 0;
  Life lives[MOST];
  pthread_t running[MOST];
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 1024 * whole(3));
  for (unsigned round = 0; round < whole(2); round++) {
    for (int i = 0; i < count; i++) {
      lives[i] = (Life){.unpacked = &known[i % known_count]};
      pthread_create(&running[i], &attributes, live, &lives[i]);
    }
    for (int i = 0; i < count; i++) {
      pthread_join(running[i], NULL);
      failures += lives[i].status;
    }
  }
  for (int i = 0; i < count; i++) *answer() = lives[i].result;
  return failures ? 3 : 0;
}

static int memory(void) {
  *answer() = kilobytes("VmRSS");
  *answer() = kilobytes("VmSize");
  return 0;
}

static const struct {
  const char *name;
  int (*run)(void);
} COMMANDS[] = {
    {"add", add},           {"open", open_fmu},   {"has", has},
    {"call", call},         {"enter", enter},     {"get", get},
    {"whole", get_whole},   {"set", set},         {"derivative", derivative},
    {"step", step},         {"update", update},   {"logging", logging},
    {"save", save},         {"restore", restore}, {"forget", forget},
    {"write", write_state}, {"read", read_state}, {"threads", threads},
    {"memory", memory},     {"swap", swap},       {"put", set_whole},
    {"rate", rate},         {"change", change},   {"course", set_course},
#ifndef _WIN32
    {"fork", in_child},     {"limit", limit},
#endif
};

static int run(void) {
  for (size_t i = 0; i < sizeof COMMANDS / sizeof *COMMANDS; i++) {
    if (strcmp(words[0], COMMANDS[i].name) == 0) return COMMANDS[i].run();
  }
  return -1;
}

int main(void) {
  char line[8192];
  fmu_update = give_input;
  while (fgets(line, sizeof line, stdin)) {
    for (int i = 0; i < MOST; i++) words[i] = strtok(i == 0 ? line : NULL, "\t\n");
    answer_count = 0;
    int status = run();
    printf("= %d", status);
    for (int i = 0; i < answer_count; i++) printf(" %.17g", answers[i]);
    printf("\n");
    fflush(stdout);
  }
  fmu_close(&fmu);
  fmu_close(&other);
  return 0;
}
