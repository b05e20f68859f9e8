#include "host.h"

#include <stdlib.h>
#include <string.h>

#include "java.h"
#include "locate.h"
#include "system.h"

#define LOADER_CLASS "org/ihdde/fmu/runtime/internal/EngineLoader"

enum { SMALLEST_STACK = 192 << 10 };

/* The solver and the bridge of one release. They stay loaded, and so does their compiled code. */
typedef struct Engine {
  Text id;
  jclass bridge;
  struct Engine *next;
} Engine;

typedef struct {
  const char *resources;
  Text *error;
} Search;

static const char FORKED[] =
    "this process was forked after its parent had started Java, and Java does not survive a fork. "
    "Fork before the first instance is made, or start a new process (in Python, use \"spawn\")";

/* Both change only under the lock. A JVM cannot be started twice, so it is never destroyed. */
static JavaVM *vm;
static Engine *engines;

static bool collector_is_chosen(void) {
  return strstr(system_variable("JAVA_TOOL_OPTIONS"), "GC") ||
         strstr(system_variable("_JAVA_OPTIONS"), "GC");
}

static void create_vm(void *library, Text *error) {
  jint(JNICALL * create)(JavaVM **, void **, void *) = system_symbol(library, "JNI_CreateJavaVM");
  /* The JVM fences the host's main thread in at this size. */
  Text stack = text_of("-Xss%luk", (unsigned long)(system_stack_size() / 1024));
  JavaVMOption options[] = {
      {"-Xrs", NULL}, /* leaves Ctrl-C and other signals to the host */
      {stack.chars, NULL},
      {"-Xms16m", NULL},
      {"-XX:-UsePerfData", NULL},
      {"-XX:+UseSerialGC", NULL}, /* last, to be left out: two collectors would end the process */
  };
  jint count = (jint)(sizeof options / sizeof *options) - (collector_is_chosen() ? 1 : 0);
  JavaVMInitArgs arguments = {JNI_VERSION_1_8, count, options, JNI_TRUE};
  JavaVM *created;
  void *env;
  jint result = create ? create(&created, &env, &arguments) : JNI_ERR;
  if (result != JNI_OK) {
    *error = text_of("the JVM did not start (JNI error %d)", (int)result);
    return;
  }
  (*created)->DetachCurrentThread(created);
  vm = created;
}

static void find_vm(void *argument) {
  Search *search = argument;
  void *library = locate_jvm(search->resources, search->error);
  if (!library) return;
  system_watch();
  jint(JNICALL * running)(JavaVM **, jsize, jsize *) =
      system_symbol(library, "JNI_GetCreatedJavaVMs");
  JavaVM *found;
  jsize count = 0;
  if (running && running(&found, 1, &count) == JNI_OK && count > 0) {
    vm = found;
  } else {
    create_vm(library, search->error);
  }
}

static JNIEnv *environment(const char **error) {
  if (system_forked()) {
    *error = FORKED;
    return NULL;
  }
  void *env;
  if ((*vm)->GetEnv(vm, &env, JNI_VERSION_1_8) == JNI_OK) return env;
  /* On a very small stack the JVM crashes instead of refusing. */
  if (system_thread_stack_size() < SMALLEST_STACK ||
      (*vm)->AttachCurrentThreadAsDaemon(vm, &env, NULL) != JNI_OK) {
    *error = "the JVM cannot run on this thread, which needs a stack of 256 kB or more";
    return NULL;
  }
  system_detach_at_exit(vm);
  return env;
}

/* Defines the class EngineLoader in a new loader, apart from those of the host and other releases.
 */
static jclass define_loader(JNIEnv *env, jbyteArray code, Text *error) {
  jclass type = (*env)->FindClass(env, "java/security/SecureClassLoader");
  jmethodID constructor = type ? (*env)->GetMethodID(env, type, "<init>", "()V") : NULL;
  jobject owner = constructor ? (*env)->NewObject(env, type, constructor) : NULL;
  jbyte *bytes = owner ? (*env)->GetByteArrayElements(env, code, NULL) : NULL;
  jclass loader = NULL;
  if (bytes) {
    loader =
        (*env)->DefineClass(env, LOADER_CLASS, owner, bytes, (*env)->GetArrayLength(env, code));
    (*env)->ReleaseByteArrayElements(env, code, bytes, JNI_ABORT);
  }
  if (!java_failed(env, error)) return loader;
  *error = text_of("the JVM of this process cannot load the FMU, which needs Java 17 or later: %s",
                   error->chars);
  return NULL;
}

static jclass load_bridge(JNIEnv *env, const char *resources, Text *error) {
  jbyteArray code = java_file(env, resources, "loader.bin", error);
  jbyteArray jar = code ? java_file(env, resources, "engine.jar", error) : NULL;
  jclass loader = jar ? define_loader(env, code, error) : NULL;
  if (!loader) return NULL;
  jmethodID load = (*env)->GetStaticMethodID(env, loader, "bridge", "([B)Ljava/lang/Class;");
  jclass bridge = load ? (*env)->CallStaticObjectMethod(env, loader, load, jar) : NULL;
  return java_failed(env, error) ? NULL : bridge;
}

static jclass cached_bridge(JNIEnv *env, const char *resources, Text *error) {
  jbyteArray id_bytes = java_file(env, resources, "engine.id", error);
  if (!id_bytes) return NULL;
  Text id = java_text(env, id_bytes);
  for (Engine *known = engines; known; known = known->next) {
    if (strcmp(known->id.chars, id.chars) == 0) return known->bridge;
  }
  jclass bridge = load_bridge(env, resources, error);
  if (!bridge) return NULL;
  Engine *added = malloc(sizeof *added);
  if (!added) {
    *error = text_of("out of memory");
    return NULL;
  }
  *added = (Engine){id, (*env)->NewGlobalRef(env, bridge), engines};
  engines = added;
  return added->bridge;
}

static jclass engine_under_lock(const char *resources, Text *error) {
  *error = text_of("cannot start a thread");
  if (!vm) system_run_apart(find_vm, &(Search){resources, error});
  if (!vm) return NULL;
  const char *refusal;
  JNIEnv *env = environment(&refusal);
  if (!env) {
    *error = text_of("%s", refusal);
    return NULL;
  }
  if ((*env)->PushLocalFrame(env, 16) != JNI_OK) {
    java_failed(env, error);
    return NULL;
  }
  jclass bridge = cached_bridge(env, resources, error);
  (*env)->PopLocalFrame(env, NULL);
  return bridge;
}

static jclass engine(const char *resources, Text *error) {
  /* Before the lock, which another thread of the parent may have held at the fork. */
  if (system_forked()) {
    *error = text_of("%s", FORKED);
    return NULL;
  }
  system_lock();
  jclass bridge = engine_under_lock(resources, error);
  system_unlock();
  return bridge;
}

EXPORTED const Host ihdde_host_1 = {engine, environment};

const Host *host_shared(void) { return system_first_copy("ihdde_host_1", &ihdde_host_1); }
