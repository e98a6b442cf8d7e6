// Checks the nodes that work on raw storage before a core tree runs, since the interpreter trusts
// them with the host's memory. The rest of a tree's form is the guarantee of the pass that left it,
// and that pass's checker has seen to it.
#include "semantics/core/rules.h"

static void require(Run *run, const Node *node, bool holds, const char *complaint) {
    if (!holds)
        run_fault(run, node->span, "this `%s` node %s", node_kind_word(node->kind), complaint);
}

static bool is_extension(const Node *node) {
    return node->primitive == PRIMITIVE_SIGN_EXTEND || node->primitive == PRIMITIVE_ZERO_EXTEND;
}

static bool is_width(const Node *node) {
    return node->kind == NODE_WORD && node->integer >= 1 && node->integer <= 64;
}

void core_check(Run *run, const Node *node) {
    FOR_EACH (const Node *, child, node->kids)
        core_check(run, child);
    switch (node->kind) {
    case NODE_LOAD:
    case NODE_STORE:
        require(run, node, (unsigned)node->access <= ACCESS_REFERENCE,
                "does not say what it moves");
        break;
    case NODE_COPY:
    case NODE_CLEAR:
    case NODE_TRANSFER: require(run, node, node->integer >= 0, "has a negative size"); break;
    case NODE_NEW:
    case NODE_FRAME: require(run, node, node->map != NULL, "has no pointer map"); break;
    case NODE_STATIC:
        require(run, node, node->constant && node->constant->map, "has no constant");
        break;
    case NODE_PRIMITIVE:
        require(run, node, !is_extension(node) || is_width(last_kid(node)),
                "must keep a constant number of bits, from 1 to 64");
        break;
    default: break;
    }
}
