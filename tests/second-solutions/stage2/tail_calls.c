// Tail calls.
//
// Takes a core tree. Guarantees that each call whose result is at once the result of its function
// is marked. Lowering gives such a call no frame of its own, so a loop written as recursion runs in
// constant space.
//
//     (function (n) (if (= n 0) 0 (call loop (call less n))))
//     =>  (function (n) (if (= n 0) 0 (tail-call loop (call less n))))
#include "stages/2-v/passes.h"

static void mark_result(Node *node) {
    switch (node->kind) {
    case NODE_CALL:
    case NODE_CALL_CLOSURE: node->is_tail = true; break;
    case NODE_IF:
        mark_result(kid(node, 1));
        mark_result(kid(node, 2));
        break;
    case NODE_CATCH:
        // The body and the handler are the last two children.
        mark_result(kid(node, node->kids.count - 2));
        mark_result(last_kid(node));
        break;
    case NODE_BLOCK:
        if (node->kids.count > 0)
            mark_result(last_kid(node));
        break;
    default: break;
    }
}

static void visit(Node *node, void *context) {
    if (node->kind == NODE_FUNCTION)
        mark_result(last_kid(node));
    ast_visit_kids(node, visit, context);
}

void mark_tail_calls(Program *program) {
    visit(program->tree, NULL);
}
