#include "locate.h"

#include <string.h>

#include "system.h"

enum { OLDEST_JAVA = 17 };

/* Returns the feature release of a Java installation, or 0 if the folder is none. */
static int release_of(const char *home) {
  static const char KEY[] = "JAVA_VERSION=\"";
  FILE *file = system_open(text_of("%s/release", home).chars);
  if (!file) return 0;
  Text content = {""};
  size_t length = fread(content.chars, 1, TEXT_SIZE - 1, file);
  fclose(file);
  const char *digit = length ? strstr(content.chars, KEY) : NULL;
  if (!digit) return 0;
  digit += strlen(KEY);
  if (strncmp(digit, "1.", 2) == 0) digit += 2;
  int release = 0;
  for (; *digit >= '0' && *digit <= '9' && release < 1000; digit++) {
    release = 10 * release + (*digit - '0');
  }
  return release;
}

/* The release is checked first because a process can never replace a JVM that it has started. */
static void *try_home(const char *home, Text *tried) {
  int release = release_of(home);
  Text reason = text_of(release ? "it is Java %d" : "it holds no Java", release);
  void *library = release >= OLDEST_JAVA ? system_load_jvm(home, &reason) : NULL;
  if (!library) text_append(tried, " Tried %s: %s.", home, reason.chars);
  return library;
}

static void cut_last_name(Text *path) {
  char *slash = strrchr(path->chars, '/');
  if (slash) *slash = '\0';
}

static void *try_path(Text *tried) {
  for (const char *folder = system_variable("PATH"); *folder;) {
    int length = (int)strcspn(folder, PATH_SEPARATOR);
    Text home = system_real_path(text_of("%.*s/" JAVA_COMMAND, length, folder).chars);
    folder += length + (folder[length] ? 1 : 0);
    if (!home.chars[0]) continue;
    cut_last_name(&home);
    cut_last_name(&home);
    void *library = try_home(home.chars, tried);
    if (library) return library;
  }
  return NULL;
}

void *locate_jvm(const char *resources, Text *error) {
  Text tried = {""};
  Text own = text_of("%s/runtime/" PLATFORM, resources);
  const char *home = system_variable("JAVA_HOME");
  void *library = system_loaded_jvm();
  if (!library && release_of(own.chars)) library = try_home(own.chars, &tried);
  if (!library && home[0]) library = try_home(home, &tried);
  if (!library) library = try_path(&tried);
  if (!library) {
    *error = text_of(
        "no Java %d or later was found. Install one and set JAVA_HOME or PATH, or export the FMU "
        "with --with-runtime.%s",
        OLDEST_JAVA, tried.chars);
  }
  return library;
}
