#ifndef _WIN32
#define _GNU_SOURCE
#include <dlfcn.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "system.h"

/* The oldest versions of these symbols let the library load on distributions before glibc 2.34. */
#if defined(__GLIBC__) && (defined(__x86_64__) || defined(__aarch64__))
#ifdef __x86_64__
#define OLDEST(name) __asm__(".symver " #name "," #name "@GLIBC_2.2.5")
#else
#define OLDEST(name) __asm__(".symver " #name "," #name "@GLIBC_2.17")
#endif
OLDEST(dladdr);
OLDEST(dlerror);
OLDEST(dlopen);
OLDEST(dlsym);
OLDEST(pthread_attr_getstacksize);
OLDEST(pthread_attr_setstacksize);
OLDEST(pthread_create);
OLDEST(pthread_getattr_np);
OLDEST(pthread_join);
OLDEST(pthread_key_create);
OLDEST(pthread_setspecific);
#endif

/* The name that the linker gives every copy, whatever its file is called. */
#ifdef __APPLE__
#define LIBRARY_NAME "@rpath/libihdde-fmu.1.dylib"
#else
#define LIBRARY_NAME "libihdde-fmu.so.1"
#endif

enum { MEBIBYTE = 1 << 20 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t attachment;
static bool watching, has_attachment, forked;

FILE *system_open(const char *path) { return fopen(path, "rb"); }

const char *system_variable(const char *name) {
  const char *value = getenv(name);
  return value ? value : "";
}

Text system_real_path(const char *path) {
  char resolved[PATH_MAX];
  return text_of("%s", realpath(path, resolved) ? resolved : "");
}

const void *system_first_copy(const char *symbol, const void *own) {
  /* Neither handle is ever closed, which is what keeps the copy loaded. */
  void *first = dlopen(LIBRARY_NAME, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
  const void *found = first ? dlsym(first, symbol) : NULL;
  if (found) return found;
  Dl_info info;
  if (dladdr(own, &info)) dlopen(info.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
  return own;
}

void *system_loaded_jvm(void) {
#ifdef __APPLE__
  return dlopen("@rpath/libjvm.dylib", RTLD_LAZY | RTLD_NOLOAD);
#else
  return dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD);
#endif
}

void *system_load_jvm(const char *home, Text *error) {
  void *library = dlopen(text_of("%s/" JVM_LIBRARY, home).chars, RTLD_NOW | RTLD_GLOBAL);
  if (!library) *error = text_of("%s", dlerror());
  return library;
}

void *system_symbol(void *library, const char *name) { return dlsym(library, name); }

void system_lock(void) { pthread_mutex_lock(&lock); }

void system_unlock(void) { pthread_mutex_unlock(&lock); }

typedef struct {
  void (*work)(void *);
  void *argument;
} Job;

static void *run_job(void *pointer) {
  Job *job = pointer;
  /* In the plain C locale a JVM cannot open its own files under a path with accents. */
  locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
  locale_t before = uselocale(unicode);
  job->work(job->argument);
  uselocale(before);
  if (unicode) freelocale(unicode);
  return NULL;
}

void system_run_apart(void (*work)(void *), void *argument) {
  /* A starting JVM adopts the environment's locale, which would put commas in the host's numbers.
   */
  Text locale = text_of("%s", setlocale(LC_ALL, NULL));
  Job job = {work, argument};
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 8 * MEBIBYTE);
  if (pthread_create(&thread, &attributes, run_job, &job) == 0) pthread_join(thread, NULL);
  pthread_attr_destroy(&attributes);
  if (strcmp(setlocale(LC_ALL, NULL), locale.chars) != 0) setlocale(LC_ALL, locale.chars);
}

size_t system_stack_size(void) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur < MEBIBYTE) return MEBIBYTE;
  return limit.rlim_cur < 512 * MEBIBYTE ? limit.rlim_cur : 512 * MEBIBYTE;
}

size_t system_thread_stack_size(void) {
#ifdef __APPLE__
  return pthread_get_stacksize_np(pthread_self());
#else
  size_t size = SIZE_MAX;
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) return size;
  pthread_attr_getstacksize(&attributes, &size);
  pthread_attr_destroy(&attributes);
  return size;
#endif
}

static void note_fork(void) { forked = true; }

static void detach(void *pointer) {
  JavaVM *vm = pointer;
  if (!forked) (*vm)->DetachCurrentThread(vm);
}

void system_watch(void) {
  if (watching) return;
  watching = true;
  pthread_atfork(NULL, NULL, note_fork);
  has_attachment = pthread_key_create(&attachment, detach) == 0;
}

bool system_forked(void) { return forked; }

void system_detach_at_exit(JavaVM *vm) {
  if (has_attachment) pthread_setspecific(attachment, vm);
}
#endif
