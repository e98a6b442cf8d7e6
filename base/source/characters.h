// What the scanners and the assembler need to know of Unicode, and their errors about it.
#pragma once

#include "base/source/diagnostic.h"

#include <stdint.h>

// Whether a source is text at all. If it is binary, or UTF-16 with no mark, an error is recorded.
bool check_is_text(const Source *source);

// Whether word processors and slides put this character in place of one that was typed.
bool is_lookalike(int32_t character);

// The first curly quote between `start` and the end of its line, or a zeroed span.
Span find_curly_quote(Span start);

// An error about the character at the start of `span`, which no token can begin with. The first
// of these only makes the error; the second records it.
Diagnostic *stray_character_error(Span span);
void report_stray_character(Span span);

// How many bytes at the start of the text are Unicode letters, ASCII digits or `_`.
int count_name_bytes(const char *text, int length);
