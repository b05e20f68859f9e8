/* Prints a line for each subject and seed. Its arguments are the numbers of both. */
#include <stdio.h>

#include "machine.c"

int main(int count, char **arguments) {
  Machine *m = machine_new(NULL);
  Handler handler;
  if (count != 3 || !m) return 2;
  push_handler(m, &handler);
  if (SET_JUMP(handler.jump)) {
    printf("uncaught %s\n", TYPES[m->thrown->type].name);
    machine_free(m);
    return 1;
  }
  for (int subject = 0; subject < atoi(arguments[1]); subject++) {
    for (int seed = 0; seed < atoi(arguments[2]); seed++) {
      Ref line = Subjects_run(m, m->roots, subject, seed);
      printf("%.*s\n", (int)line->length, (const char *)ITEMS(ByteArray, line));
    }
  }
  int unbalanced = m->depth != 0 || m->handler != &handler;
  machine_free(m);
  return unbalanced;
}
