// Text as people save it, turned into the one form that the rest of Ladder reads.
#pragma once

#include "base/support/buffer.h"

#include <stdbool.h>

// What stands for a byte that is not UTF-8.
enum { REPLACEMENT_CHARACTER = 0xFFFD };

// Reads a file, stopping once it has more than `limit` bytes. On failure, errno says why.
bool read_file(const char *path, size_t limit, Buffer *contents);

// UTF-8 with no byte-order mark and with lines that end in LF, from UTF-8 or marked UTF-16 with
// any line ends. Bytes that are not UTF-8 are kept, since they are harmless in a comment.
Buffer text_decode(const char *bytes, size_t length);

// The text with accents joined to their letters (Unicode's form NFC).
Buffer text_compose(Buffer text);

// Reads one character and gives its length in bytes. A byte that is not UTF-8 is read as -1.
int text_next_character(const char *text, size_t length, int32_t *code_point);

// The offset at which the character that holds this byte starts. A stray byte is its own start.
int text_start_of_character(const char *text, int offset);

int text_count_characters(const char *text, size_t length);

// Adds text for a terminal or a comment: control characters and stray bytes become U+FFFD.
void text_add_printable(Buffer *out, const char *text, size_t length);
