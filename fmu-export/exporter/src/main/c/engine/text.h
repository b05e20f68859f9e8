/* Paths and messages of a bounded length, in UTF-8. */
#ifndef IHDDE_TEXT_H
#define IHDDE_TEXT_H

enum { TEXT_SIZE = 4096 };

typedef struct {
  char chars[TEXT_SIZE];
} Text;

/* Formats as printf does. What does not fit is cut off. */
static Text text_of(const char *format, ...);

/* Returns the text with each of the given characters doubled. */
static Text text_doubling(const char *text, const char *characters);

/* Returns the path that a file URI names, with or without decoding its percent signs. */
static Text text_of_uri(const char *uri, int decode);

#endif
