// Monad desugaring.
//
// Takes a well-typed Minnie tree. Guarantees one with no `;`, `<-` or `return`: an action is just
// a function from a state.
//
//     (n <- readInt); write n; return n
//     =>  bindseq readInt (\n -> seq (write n) (\s -> nonnull (s, n)))
#include "base/tree/children.h"
#include "stages/2-v/curried.h"
#include "stages/3-minnie/passes.h"

typedef struct Combinators {
    Variable *seq, *bindseq;
} Combinators;

// `;` groups to the right, so the last step is the innermost.
static Node *desugar_sequence(const Combinators *combinators, Node *sequence) {
    // exercise
    Node *rest = POP(sequence->kids);
    while (sequence->kids.count) {
        Node *step = POP(sequence->kids);
        Span span = span_join(step->span, rest->span);
        if (step->kind == NODE_BIND)
            rest = curried_call(ast_use(combinators->bindseq, span),
                                NODES(kid(step, 1), NODE(NODE_FUNCTION, span, kid(step, 0), rest)),
                                span);
        else
            rest = curried_call(ast_use(combinators->seq, span), NODES(step, rest), span);
    }
    return rest;
}

static Node *desugar_return(Node *node) {
    // exercise
    Span span = node->span;
    Variable *state = variable_new("state", span);
    Node *pair = ast_construct(&TUPLE_SHAPE, span, NODES(ast_use(state, span), sole_operand(node)));
    return NODE(NODE_FUNCTION, span, ast_binder(state),
                ast_construct(&NONNULL_SHAPE, span, NODES(pair)));
}

static Node *desugar(Node *node, void *combinators) {
    // exercise
    ast_rewrite_kids(node, desugar, combinators);
    switch (node->kind) {
    case NODE_SEQUENCE: return desugar_sequence(combinators, node);
    case NODE_RETURN: return desugar_return(node);
    default: return node;
    }
}

void desugar_monads(Program *program) {
    Combinators combinators = {library_function(program->tree, "seq"),
                               library_function(program->tree, "bindseq")};
    program->tree = desugar(program->tree, &combinators);
}
