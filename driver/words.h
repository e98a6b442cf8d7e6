// Lists of strings.
#pragma once

#include "base/support/vector.h"

typedef VECTOR(const char *) Words;

// By their bytes, so that the order is the same in every locale.
void sort_words(Words words);

const char *join_words(Words words, const char *separator);

// The lines of a text, which may be NULL, without their line ends.
Words split_lines(const char *text);

// What stands between the spaces and tabs of a line.
Words split_words(const char *line);
