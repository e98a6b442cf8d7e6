// "Did you mean": the candidate that is the fewest edits away from a misspelt word.
#include "base/support/name.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

// Whether at most `edits` insertions, deletions, replacements or swaps turn `a` into `b`.
static bool within_edits(const char *a, const char *b, int edits) {
    while (*a && same_letter(*a, *b))
        a++, b++;
    if (!*a || !*b)
        return strlen(a) + strlen(b) <= (size_t)edits;
    if (edits-- == 0)
        return false;
    if (a[0] == b[1] && a[1] == b[0] && within_edits(a + 2, b + 2, edits))
        return true;
    return within_edits(a + 1, b + 1, edits) || within_edits(a + 1, b, edits) ||
           within_edits(a, b + 1, edits);
}

void suggestion_consider(Suggestion *suggestion, const char *candidate) {
    // A short word is a few edits away from everything, so it is allowed fewer.
    size_t length = strlen(suggestion->word);
    int most = length < 3 ? 0 : length < 6 ? 1 : 2;
    if (suggestion->best)
        most = suggestion->best_distance - 1;
    for (int edits = 0; edits <= most; edits++) {
        if (within_edits(suggestion->word, candidate, edits)) {
            suggestion->best = candidate;
            suggestion->best_distance = edits;
            return;
        }
    }
}
