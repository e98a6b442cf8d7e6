// Sorting, joining and splitting lists of strings.
#include "driver/words.h"

#include "base/support/buffer.h"
#include "base/support/name.h"

#include <string.h>

void sort_words(Words words) {
    sort_names(words.items, words.count);
}

const char *join_words(Words words, const char *separator) {
    Buffer out = {0};
    for (int i = 0; i < words.count; i++)
        buffer_printf(&out, "%s%s", i ? separator : "", words.items[i]);
    return buffer_text(&out);
}

Words split_lines(const char *text) {
    Words lines = {0};
    while (text && *text) {
        size_t length = strcspn(text, "\n");
        PUSH(lines, arena_copy(text, length));
        text += length + (text[length] == '\n');
    }
    return lines;
}

Words split_words(const char *line) {
    Words words = {0};
    while (*(line += strspn(line, " \t"))) {
        size_t length = strcspn(line, " \t");
        PUSH(words, arena_copy(line, length));
        line += length;
    }
    return words;
}
