// Puts back into words what sugar has taken apart.
#include "semantics/common/phrase.h"

#include <string.h>

enum { LONGEST_PART = 24, MOST_PARAMETERS = 4 };

static const char *text_of(const Node *node) {
    Span span = node->span;
    return span.source ? abridged(span.source->text + span.start, (size_t)(span.end - span.start),
                                  LONGEST_PART)
                       : "…";
}

static const char *function_text(const Node *node, int parameters) {
    if (node->kind == NODE_ANNOTATED && kid(node, 0)->kind == NODE_FUNCTION)
        node = kid(node, 0);
    if (node->kind != NODE_FUNCTION)
        return text_of(node);
    if (parameters == 0)
        return "…";
    return arena_format("\\%s -> %s", text_of(kid(node, 0)),
                        function_text(kid(node, 1), parameters - 1));
}

const char *short_phrase(const Node *node) {
    return function_text(node, MOST_PARAMETERS);
}

// An infix operator with only its left operand.
static bool is_section(const Node *node) {
    return node->kind == NODE_CALL && kid(node, 0)->kind == NODE_NAME &&
           kid(node, 1)->span.start < kid(node, 0)->span.start;
}

void rephrase(Inference *inference, const Node *node) {
    if (node->kind == NODE_FUNCTION)
        inference->text = short_phrase(node);
    else if (node->kind == NODE_LET || node->kind == NODE_LET_REC) // and the rest of its block
        inference->text =
            arena_format(strstr(inference->text, "…") ? "%s" : "%s …", inference->text);
    else if (node->kind == NODE_NAME && node->variable->primitive == PRIMITIVE_NEGATE)
        inference->text = "negate";
    else if (is_section(node))
        inference->text = arena_format(kid(node, 1)->kind == NODE_CALL ? "(%s) (%s)" : "(%s) %s",
                                       text_of(kid(node, 0)), text_of(kid(node, 1)));
}
