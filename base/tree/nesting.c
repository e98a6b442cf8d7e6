// Measures the depth of a tree, going no deeper than the limit.
#include "base/tree/nesting.h"

#include "base/source/diagnostic.h"

void report_too_deep(Span span) {
    add_hint(error_at(span, "the program is nested more than %d deep", MAX_NESTING),
             "give some of its parts names of their own");
}

static const Node *find_too_deep(const Node *node, int depth) {
    const Node *found = depth > MAX_NESTING ? node : NULL;
    for (int i = 0; i < node->kids.count && !found; i++)
        found = find_too_deep(kid(node, i), depth + 1);
    return found;
}

bool check_nesting(const Node *tree) {
    const Node *too_deep = find_too_deep(tree, 0);
    if (too_deep)
        report_too_deep(too_deep->span);
    return !too_deep;
}
