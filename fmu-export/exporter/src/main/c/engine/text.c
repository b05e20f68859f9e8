#include "text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static Text text_of(const char *format, ...) {
  Text text = {""};
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text.chars, TEXT_SIZE - 1, format, arguments); /* Windows may write no zero. */
  va_end(arguments);
  return text;
}

static Text text_doubling(const char *text, const char *characters) {
  Text doubled = {""};
  for (size_t length = 0; *text && length + 2 < TEXT_SIZE; text++) {
    if (strchr(characters, *text)) doubled.chars[length++] = *text;
    doubled.chars[length++] = *text;
  }
  return doubled;
}

static int hex_digit(char c) {
  if (c >= '0' && c <= '9') return c - '0';
  if (c >= 'a' && c <= 'f') return c - 'a' + 10;
  if (c >= 'A' && c <= 'F') return c - 'A' + 10;
  return -1;
}

static const char *skip_scheme(const char *uri) {
  if (strncmp(uri, "file:", 5) != 0 && strncmp(uri, "FILE:", 5) != 0) return uri;
  uri += 5;
  if (strncmp(uri, "//localhost/", 12) == 0) return uri + 11;
  /* Two slashes before a name are left: on Windows they name a server. */
  return strncmp(uri, "///", 3) == 0 ? uri + 2 : uri;
}

static Text text_of_uri(const char *uri, int decode) {
  Text path = {""};
  const char *next = skip_scheme(uri);
  for (size_t length = 0; *next && length + 1 < TEXT_SIZE; length++) {
    if (decode && *next == '%' && hex_digit(next[1]) >= 0 && hex_digit(next[2]) >= 0) {
      path.chars[length] = (char)(16 * hex_digit(next[1]) + hex_digit(next[2]));
      next += 3;
    } else {
      path.chars[length] = *next++;
    }
  }
#ifdef _WIN32
  const char *drive = path.chars + strspn(path.chars, "/");
  if (drive[0] && drive[1] == ':') return text_of("%s", drive);
#endif
  return path;
}
