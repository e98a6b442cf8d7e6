// The error for an exception that nothing catches. A FAIL's text is fixed, so where the exception
// is not known there is a FAIL for each that it could be.
//
//     (throw e)   =>   (block (if (member Full e) (fail "uncaught exception Full") ())
//                             (fail "uncaught exception Empty"))
#include "stages/5-bitc/uncaught.h"

#include "base/exact/concrete.h"
#include "stages/5-bitc/typed_tree.h"

// With more exceptions than this, the throws share one function, to keep the program's size linear.
enum { MOST_TESTS_IN_LINE = 16 };

static Node *fail_for(const Leg *leg, Type *type, Span span) {
    return with_type(type, ast_fail(span, arena_format("uncaught exception %s", leg->name)));
}

static Node *fail_for_any(const Throwers *throwers, Variable *exception, Type *type, Span span) {
    if (throwers->made.count == 0) // then no throw can be reached
        return typed_undefined(type, span);
    Node *block = ast_leaf(NODE_BLOCK, span);
    for (int i = 0; i < throwers->made.count - 1; i++) {
        const Leg *leg = throwers->made.items[i];
        ast_add(block,
                typed_when(typed_leg_test(exception, leg, span), fail_for(leg, type_unit(), span)));
    }
    return end_typed_block(block, fail_for(LAST(throwers->made), type, span));
}

// It has the place of the prelude's exceptions, since an error in the library is shown at its call.
static Node *shared_function(const Throwers *throwers, Type *exception_type) {
    Span span = throwers->prelude;
    Type *type = concrete_type(TYPE(&FUNCTION_TYPE, exception_type, type_unit()), NULL);
    Variable *name = typed_variable("uncaught", type, span);
    Variable *exception = typed_variable("exception", exception_type, span);
    name->is_top_level = true;
    Node *body = fail_for_any(throwers, exception, type_unit(), span);
    return typed_let(name,
                     with_type(type, NODE(NODE_FUNCTION, span, typed_binder(exception), body)));
}

Node *report_uncaught(Reporter *reporter, const Node *throw, Variable *exception, const Leg *leg) {
    Span span = throw->span;
    if (leg)
        return fail_for(leg, throw->type, span);
    if (reporter->throwers->made.count <= MOST_TESTS_IN_LINE)
        return fail_for_any(reporter->throwers, exception, throw->type, span);
    if (!reporter->function)
        reporter->function = shared_function(reporter->throwers, exception->type);
    Node *call = NODE(NODE_CALL, span, typed_use(variable_of(reporter->function), span),
                      typed_use(exception, span));
    return end_typed_block(NODE(NODE_BLOCK, span, with_type(type_unit(), call)),
                           typed_undefined(throw->type, span));
}
