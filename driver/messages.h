// What the driver itself has to say, as against what the passes say about a program.
#pragma once

#include "base/source/diagnostic.h"

// Prints `ladder: error: ...` and the hint, if there is one. Gives back `status`.
int complain(int status, const char *hint, const char *format, ...) PRINTF_LIKE(3);

// "did you mean `word`?", or `otherwise` if the word is NULL.
const char *did_you_mean(const char *word, const char *otherwise);

// Sends standard output on its way. Gives `status`, or STATUS_UNWRITABLE after saying why not.
int finish_output(int status);

// One line of text that cannot drive a terminal.
const char *printable_line(const char *text);

// How many characters the text has, for lining up columns.
int width_of(const char *text);

// The text as one word of a shell command.
const char *shell_quote(const char *text);

// The same for a path, which must not look like an option either.
const char *shell_path(const char *path);

// "s", unless the count is one.
const char *plural(long long count);
