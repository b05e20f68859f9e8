/* Reads files by paths in UTF-8. */
#include <stdio.h>

#include "text.h"

#ifdef _WIN32
/* Declared here, since windows.h defines many of the names that we use. */
__declspec(dllimport) int __stdcall MultiByteToWideChar(unsigned page, unsigned long flags,
                                                        const char *bytes, int size, wchar_t *wide,
                                                        int room);

static FILE *file_open(const char *path) {
  enum { SYSTEM_PAGE = 0, UTF_8 = 65001, STRICTLY = 8 };
  wchar_t wide[TEXT_SIZE] = L"";
  /* Some masters pass paths in the system's code page. */
  if (!MultiByteToWideChar(UTF_8, STRICTLY, path, -1, wide, TEXT_SIZE)) {
    MultiByteToWideChar(SYSTEM_PAGE, 0, path, -1, wide, TEXT_SIZE);
  }
  for (wchar_t *c = wide; *c; c++) {
    if (*c == L'/') *c = L'\\';
  }
  return _wfopen(wide, L"rb");
}
#else
static FILE *file_open(const char *path) { return fopen(path, "rb"); }
#endif

static bool file_exists(const char *path) {
  FILE *file = file_open(path);
  if (file) fclose(file);
  return file != NULL;
}

/* Returns a file's content, for the caller to free; or null, with the cause in errno. */
static void *file_read(const char *path, size_t *size) {
  FILE *file = file_open(path);
  if (!file) return NULL;
  long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
  bool usable = length >= 0 && length < INT32_MAX && fseek(file, 0, SEEK_SET) == 0;
  void *bytes = usable ? malloc((size_t)length + 1) : NULL;
  *size = bytes ? fread(bytes, 1, (size_t)length, file) : 0;
  fclose(file);
  return bytes;
}
