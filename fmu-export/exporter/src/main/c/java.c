#include "java.h"

#include <stdint.h>
#include <stdlib.h>

#include "system.h"

bool java_failed(JNIEnv *env, Text *error) {
  jthrowable thrown = (*env)->ExceptionOccurred(env);
  if (!thrown) return false;
  (*env)->ExceptionClear(env);
  jmethodID describe = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, thrown), "toString",
                                           "()Ljava/lang/String;");
  jstring string = describe ? (*env)->CallObjectMethod(env, thrown, describe) : NULL;
  (*env)->ExceptionClear(env);
  const char *chars = string ? (*env)->GetStringUTFChars(env, string, NULL) : NULL;
  *error = text_of("%s", chars ? chars : "the JVM has run out of memory or stack");
  if (chars) (*env)->ReleaseStringUTFChars(env, string, chars);
  return true;
}

jbyteArray java_bytes(JNIEnv *env, const void *bytes, size_t size, Text *error) {
  if (size > INT32_MAX) {
    *error = text_of("more than 2 GB are too many bytes");
    return NULL;
  }
  jbyteArray array = (*env)->NewByteArray(env, (jsize)size);
  if (array && size) (*env)->SetByteArrayRegion(env, array, 0, (jsize)size, bytes);
  return java_failed(env, error) ? NULL : array;
}

jbyteArray java_file(JNIEnv *env, const char *folder, const char *name, Text *error) {
  Text path = text_of("%s/%s", folder, name);
  *error = text_of("cannot read %s", path.chars);
  FILE *file = system_open(path.chars);
  if (!file) return NULL;
  long size = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
  void *bytes = size > 0 && size <= INT32_MAX ? malloc((size_t)size) : NULL;
  rewind(file);
  bool whole = bytes && fread(bytes, (size_t)size, 1, file) == 1;
  jbyteArray array = whole ? java_bytes(env, bytes, (size_t)size, error) : NULL;
  free(bytes);
  fclose(file);
  return array;
}

Text java_text(JNIEnv *env, jbyteArray bytes) {
  Text text = {""};
  jsize length = (*env)->GetArrayLength(env, bytes);
  (*env)->GetByteArrayRegion(env, bytes, 0, length < TEXT_SIZE ? length : TEXT_SIZE - 1,
                             (jbyte *)text.chars);
  return text;
}
