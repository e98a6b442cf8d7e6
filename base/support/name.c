// The table of interned names, and what else is done with their text.
#include "base/support/name.h"

#include "base/support/arena.h"
#include "base/support/buffer.h"

#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static Name *table;
static size_t name_count, capacity;

uint32_t hash_bytes(const char *text, size_t length) {
    uint32_t result = 2166136261U;
    for (size_t i = 0; i < length; i++)
        result = (result ^ (unsigned char)text[i]) * 16777619U;
    return result;
}

static Name *find(const char *text, size_t length) {
    size_t index = hash_bytes(text, length) & (capacity - 1);
    while (table[index] && (strncmp(table[index], text, length) != 0 || table[index][length]))
        index = (index + 1) & (capacity - 1);
    return &table[index];
}

static void grow(void) {
    Name *old = table;
    size_t old_capacity = capacity;
    capacity = capacity ? capacity * 2 : 1024;
    table = NEW_ARRAY(Name, capacity);
    for (size_t i = 0; i < old_capacity; i++)
        if (old[i])
            *find(old[i], strlen(old[i])) = old[i];
}

Name intern_bytes(const char *text, size_t length) {
    length = strnlen(text, length);
    if (name_count * 2 >= capacity)
        grow();
    Name *place = find(text, length);
    if (!*place) {
        *place = arena_copy(text, length);
        name_count++;
    }
    return *place;
}

Name intern(const char *text) {
    return intern_bytes(text, strlen(text));
}

int compare_names(const void *left, const void *right) {
    return strcmp(*(const Name *)left, *(const Name *)right);
}

void sort_names(Name *names, int count) {
    if (count > 1)
        qsort(names, (size_t)count, sizeof(Name), compare_names);
}

const char *spelt_for_label(const char *name) {
    enum { LONGEST_LABEL = 40 };
    Buffer label = {0};
    if (!isalpha((unsigned char)*name))
        buffer_add_char(&label, '_');
    for (; *name && label.length < LONGEST_LABEL; name++) {
        if (isalnum((unsigned char)*name))
            buffer_add_char(&label, *name);
        else if (label.bytes[label.length - 1] != '_')
            buffer_add_char(&label, '_');
    }
    return buffer_text(&label);
}
