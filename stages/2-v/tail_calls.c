// Tail calls, which can be jumps (Steele, 1977).
//
// Takes a core tree. Guarantees that each call whose result is at once the result of its function
// is marked. Lowering gives such a call no frame of its own, so a loop written as recursion runs in
// constant space.
//
//     (function (n) (if (= n 0) 0 (call loop (call less n))))
//     =>  (function (n) (if (= n 0) 0 (tail-call loop (call less n))))
#include "stages/2-v/passes.h"

static void mark_result(Node *node) {
    // exercise
    switch (node->kind) {
    case NODE_CALL:
    case NODE_CALL_CLOSURE: node->is_tail = true; break;
    case NODE_IF:
    case NODE_CATCH: // both arms; or the body and the handler
        mark_result(kid(node, node->kids.count - 2));
        mark_result(last_kid(node));
        break;
    case NODE_LABELLED:
    case NODE_BLOCK:
        if (node->kids.count)
            mark_result(last_kid(node));
        break;
    default: break;
    }
}

static void visit(Node *node, void *context) {
    // exercise
    if (node->kind == NODE_FUNCTION || (node->kind == NODE_LEAVE && node->is_tail))
        mark_result(last_kid(node));
    ast_visit_kids(node, visit, context);
}

void mark_tail_calls(Program *program) {
    visit(program->tree, NULL);
}
