#ifdef _WIN32
#include <windows.h>
/* psapi.h needs windows.h first. */
#include <psapi.h>

#include "system.h"

typedef struct {
  wchar_t chars[TEXT_SIZE];
} Wide;

static SRWLOCK lock = SRWLOCK_INIT;
static DWORD attachment = FLS_OUT_OF_INDEXES;

static Wide wide_path(const char *path) {
  Wide wide = {L""};
  /* Some masters pass paths in the system's code page. */
  if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide.chars, TEXT_SIZE)) {
    MultiByteToWideChar(CP_ACP, 0, path, -1, wide.chars, TEXT_SIZE);
  }
  for (wchar_t *c = wide.chars; *c; c++) {
    if (*c == L'/') *c = L'\\';
  }
  return wide;
}

static Text narrow(const wchar_t *wide) {
  Text text = {""};
  WideCharToMultiByte(CP_UTF8, 0, wide, -1, text.chars, TEXT_SIZE - 1, NULL, NULL);
  return text;
}

FILE *system_open(const char *path) { return _wfopen(wide_path(path).chars, L"rb"); }

const char *system_variable(const char *name) {
  enum { LONGEST_VALUE = 32768 };
  static wchar_t wide[LONGEST_VALUE];
  static char value[3 * LONGEST_VALUE];
  if (!GetEnvironmentVariableW(wide_path(name).chars, wide, LONGEST_VALUE)) return "";
  return WideCharToMultiByte(CP_UTF8, 0, wide, -1, value, sizeof value, NULL, NULL) ? value : "";
}

Text system_real_path(const char *path) {
  Wide resolved = {L""};
  HANDLE file = CreateFileW(wide_path(path).chars, 0, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL,
                            OPEN_EXISTING, 0, NULL);
  if (file != INVALID_HANDLE_VALUE) {
    GetFinalPathNameByHandleW(file, resolved.chars, TEXT_SIZE, 0);
    CloseHandle(file);
  }
  for (wchar_t *c = resolved.chars; *c; c++) {
    if (*c == L'\\') *c = L'/';
  }
  if (wcsncmp(resolved.chars, L"//?/UNC/", 8) == 0) {
    return text_of("//%s", narrow(resolved.chars + 8).chars);
  }
  return narrow(resolved.chars + (wcsncmp(resolved.chars, L"//?/", 4) == 0 ? 4 : 0));
}

static bool pin(const void *address) {
  HMODULE module;
  return GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                            address, &module);
}

const void *system_first_copy(const char *symbol, const void *own) {
  enum { MOST_MODULES = 4096 };
  HMODULE modules[MOST_MODULES];
  DWORD bytes = 0;
  K32EnumProcessModules(GetCurrentProcess(), modules, sizeof modules, &bytes);
  for (size_t i = 0; i < bytes / sizeof(HMODULE) && i < MOST_MODULES; i++) {
    const void *found = system_symbol(modules[i], symbol);
    if (found && pin(found)) return found;
  }
  pin(own);
  return own;
}

void *system_loaded_jvm(void) { return GetModuleHandleW(L"jvm.dll"); }

void *system_load_jvm(const char *home, Text *error) {
  /* The JVM needs the C runtime that lies in the folder above it. */
  DLL_DIRECTORY_COOKIE folder = AddDllDirectory(wide_path(text_of("%s/bin", home).chars).chars);
  Text path = text_of("%s/" JVM_LIBRARY, home);
  HMODULE library =
      LoadLibraryExW(wide_path(path.chars).chars, NULL, LOAD_LIBRARY_SEARCH_DEFAULT_DIRS);
  if (!library) *error = text_of("Windows error %lu on loading %s", GetLastError(), path.chars);
  if (folder) RemoveDllDirectory(folder);
  return library;
}

void *system_symbol(void *library, const char *name) {
  return (void *)GetProcAddress(library, name);
}

void system_lock(void) { AcquireSRWLockExclusive(&lock); }

void system_unlock(void) { ReleaseSRWLockExclusive(&lock); }

typedef struct {
  void (*work)(void *);
  void *argument;
} Job;

static DWORD WINAPI run_job(void *pointer) {
  Job *job = pointer;
  job->work(job->argument);
  return 0;
}

void system_run_apart(void (*work)(void *), void *argument) {
  Job job = {work, argument};
  HANDLE thread =
      CreateThread(NULL, 8 << 20, run_job, &job, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
  if (!thread) return;
  WaitForSingleObject(thread, INFINITE);
  CloseHandle(thread);
}

size_t system_stack_size(void) { return 1 << 20; }

size_t system_thread_stack_size(void) {
  ULONG_PTR low, high;
  GetCurrentThreadStackLimits(&low, &high);
  return high - low;
}

static void WINAPI detach(void *pointer) {
  JavaVM *vm = pointer;
  /* The last thread's callback runs while the process ends, when the JVM's threads are gone. */
  BOOLEAN(WINAPI * ending)
  (void) = system_symbol(GetModuleHandleW(L"ntdll.dll"), "RtlDllShutdownInProgress");
  if (vm && !(ending && ending())) (*vm)->DetachCurrentThread(vm);
}

void system_watch(void) {
  if (attachment == FLS_OUT_OF_INDEXES) attachment = FlsAlloc(detach);
}

bool system_forked(void) { return false; }

void system_detach_at_exit(JavaVM *vm) { FlsSetValue(attachment, vm); }
#endif
