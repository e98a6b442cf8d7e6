// Interned strings: two names with the same text are the same pointer, so `==` compares them.
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef const char *Name;

// FNV-1a.
uint32_t hash_bytes(const char *text, size_t length);

Name intern(const char *text);
Name intern_bytes(const char *text, size_t length);

// In strcmp order, which is the same in every locale. The first is for qsort and bsearch.
int compare_names(const void *left, const void *right);
void sort_names(Name *names, int count);

// As much of a name as an assembly label can hold, with `_` for the other characters.
const char *spelt_for_label(const char *name);

// Chooses, for a "did you mean" hint, the candidate that a misspelt word is most like.
typedef struct Suggestion {
    const char *word;
    const char *best; // NULL until a candidate is near enough
    int best_distance;
} Suggestion;

void suggestion_consider(Suggestion *suggestion, const char *candidate);
