// Puts back into words what sugar has taken apart.
#include "semantics/common/phrase.h"

#include "base/tree/data_children.h"

#include <string.h>

enum { LONGEST_PART = 24, MOST_PARAMETERS = 4 };

static const char *text_of(const Node *node) {
    Span span = node->span;
    return span.source ? abridged(span.source->text + span.start, (size_t)(span.end - span.start),
                                  LONGEST_PART)
                       : "…";
}

static const char *function_text(const Node *node, int parameters) {
    if (node->kind == NODE_ANNOTATED && annotated_node(node)->kind == NODE_FUNCTION)
        node = annotated_node(node);
    if (node->kind != NODE_FUNCTION)
        return text_of(node);
    if (parameters == 0)
        return "…";
    return arena_format("\\%s -> %s", text_of(first_parameter(node)),
                        function_text(kid(node, 1), parameters - 1));
}

const char *short_phrase(const Node *node) {
    return function_text(node, MOST_PARAMETERS);
}

// An infix operator with only its left operand.
static bool is_section(const Node *node) {
    return node->kind == NODE_CALL && call_callee(node)->kind == NODE_NAME &&
           first_argument(node)->span.start < call_callee(node)->span.start;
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
        inference->text =
            arena_format(first_argument(node)->kind == NODE_CALL ? "(%s) (%s)" : "(%s) %s",
                         text_of(call_callee(node)), text_of(first_argument(node)));
}
