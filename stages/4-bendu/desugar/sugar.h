// The parts of Bendu's desugaring. Each takes a node whose children are already desugared.
#pragma once

#include "base/tree/ast.h"

// desugar/data.c
Node *desugar_array(Node *array);
Node *desugar_slice(Node *slice);
Node *desugar_record(Node *record);
Node *desugar_update(Node *update);

// `<<`, `>>`, `<!` or `>!`; NULL for any other operator.
Node *desugar_array_operator(Node *binary);

// The target is a NODE_INDEX or a NODE_SLICE.
Node *desugar_array_assignment(Node *target, Node *value);

// Like ast_share, but the result keeps the value's type for the passes that specialise.
static inline Node *share_typed(Node *block, Node *value, const char *name) {
    Node *use = ast_share(block, value, name);
    use->type = value->type;
    return use;
}
