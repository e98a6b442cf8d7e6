// Exceptions, as returns and tests.
//
// Takes a program with no LOOP or SWITCH. Guarantees that it has no TRY or THROW. A throw puts its
// exception in a top-level variable, and leaves for the handler; if that is in another function, it
// sets a flag and returns. A call that may throw is followed by a test of the flag. If no `try` is
// active, the throw is an error on the spot, so a program with no `try` pays nothing.
//
//     (try (call f) e (call g e))
//     =>  (let outer in-try?) (set! in-try? true)
//         (labelled tried
//           (labelled caught (let result (call f)) (if throwing? (leave caught ()) ())
//                            (set! in-try? outer) (leave tried result))
//           (set! in-try? outer) (set! throwing? false) (let e thrown) (call g e))
#include "base/exact/children.h"
#include "stages/5-bitc/passes.h"
#include "stages/5-bitc/typed_tree.h"
#include "stages/5-bitc/uncaught.h"

// A `try` whose body is being lowered.
typedef struct Try {
    Variable *caught;     // the label that leads to its handler
    Variable *was_in_try; // what `in_try` held before it
    const struct Try *outer;
} Try;

// What is around a node, within its function.
typedef struct Around {
    Variable *exit; // the label for the function's result; NULL at the top level
    const Try *try;
    bool is_tail; // nothing is left to do between the node and the function's return
} Around;

typedef struct Lowerer {
    Throwers throwers;
    Reporter reporter;
    Variable *thrown, *throwing, *in_try; // NULL if the program has no `try`
    Map labels;                           // a label -> what is Around its LABELLED
    Map is_left;                          // the set of exits that are used
} Lowerer;

static Node *lower(Lowerer *lowerer, Node *node, Around around);

static Around not_tail(Around around) {
    around.is_tail = false;
    return around;
}

static Node *set_flag(Variable *flag, bool truth, Span span) {
    return typed_set(flag, typed_boolean(truth, span));
}

static Node *end_try(const Lowerer *lowerer, const Try *try, Span span) {
    return typed_set(lowerer->in_try, typed_use(try->was_in_try, span));
}

// Takes the exception in flight to the nearest handler, or else out of the function.
static Node *pass_on(Lowerer *lowerer, Around around, Type *type, Span span) {
    if (around.try)
        return typed_leave(around.try->caught, typed_unit(span), type);
    map_put(&lowerer->is_left, around.exit, around.exit);
    return typed_leave(around.exit, typed_undefined(around.exit->type, span), type);
}

// Given a THROW whose operand is done. Inside a `try`, the exception goes to `thrown` and is passed
// on. At the top level, or if the program has no `try`, it is reported as uncaught. Anywhere else,
// `in_try` decides between those, and `throwing` must tell the caller.
static Node *lower_throw(Lowerer *lowerer, const Node *throw, Around around) {
    // exercise
    Span span = throw->span;
    Node *block = ast_leaf(NODE_BLOCK, span), *operand = sole_operand(throw);
    const Leg *leg = operand->kind == NODE_MAKE ? operand->leg : NULL;
    bool may_be_caught = around.try || (around.exit && lowerer->in_try);
    if (!may_be_caught && leg && operand->kids.count == 0)
        return report_uncaught(&lowerer->reporter, throw, NULL, leg);
    Variable *exception = name_in(block, operand, "exception");
    if (!may_be_caught)
        return end_typed_block(block, report_uncaught(&lowerer->reporter, throw, exception, leg));

    Node *raise = NODE(NODE_BLOCK, span, typed_set(lowerer->thrown, typed_use(exception, span)));
    if (!around.try)
        ast_add(raise, set_flag(lowerer->throwing, true, span));
    raise = end_typed_block(raise, pass_on(lowerer, around, throw->type, span));
    if (!around.try)
        raise = typed_if(typed_use(lowerer->in_try, span), raise,
                         report_uncaught(&lowerer->reporter, throw, exception, leg));
    return end_typed_block(block, raise);
}

// Given a CALL whose operands are done, adds the test of `throwing` if it needs one. A tail call
// does not, since its caller's caller makes the test; nor does one that no `try` can be around.
static Node *lower_call(Lowerer *lowerer, Node *call, Around around) {
    // exercise
    if (!lowerer->in_try || around.is_tail || (!around.exit && !around.try) ||
        !call_may_throw(&lowerer->throwers, call))
        return call;
    Span span = call->span;
    Node *block = ast_leaf(NODE_BLOCK, span);
    Variable *result = hold_in(block, call, "result");
    ast_add(block, typed_when(typed_use(lowerer->throwing, span),
                              pass_on(lowerer, around, type_unit(), span)));
    return end_typed_block(block, typed_use(result, span));
}

// Lowers a TRY and its children, as at the top of this file. However the body ends, `in_try` gets
// back what it held. The handler is outside the `try`, and in tail position if the TRY is.
static Node *lower_try(Lowerer *lowerer, const Node *node, Around around) {
    // exercise
    Span span = node->span;
    Node *block = ast_leaf(NODE_BLOCK, span), *body = ast_leaf(NODE_BLOCK, span);
    Variable *tried = typed_variable("tried", node->type, span);
    Try try = {typed_variable("caught", type_unit(), span),
               hold_in(block, typed_use(lowerer->in_try, span), "outer"), around.try};
    ast_add(block, set_flag(lowerer->in_try, true, span));

    Around inside = {.exit = around.exit, .try = &try};
    Variable *result = hold_in(body, lower(lowerer, try_body(node), inside), "result");
    ast_add(body, end_try(lowerer, &try, span));
    body = end_typed_block(body, typed_leave(tried, typed_use(result, span), type_unit()));

    Node *rest = NODE(NODE_BLOCK, span, typed_labelled(try.caught, body),
                      end_try(lowerer, &try, span), set_flag(lowerer->throwing, false, span),
                      typed_let(try_binder(node)->variable, typed_use(lowerer->thrown, span)));
    rest = end_typed_block(rest, lower(lowerer, try_handler(node), around));
    return end_typed_block(block, typed_labelled(tried, rest));
}

// A jump out of a `try` ends it, but only once the jump's value has been worked out.
static Node *lower_leave(Lowerer *lowerer, Node *leave, Around around) {
    const Around *target = map_get(&lowerer->labels, leave->variable);
    const Try *outermost = NULL;
    for (const Try *try = around.try; try != target->try; try = try->outer)
        outermost = try;
    around.is_tail = target->is_tail && !outermost;
    leave->kids.items[0] = lower(lowerer, sole_operand(leave), around);
    if (!outermost)
        return leave;
    Node *block = ast_leaf(NODE_BLOCK, leave->span);
    leave->kids.items[0] = typed_use(name_in(block, sole_operand(leave), "result"), leave->span);
    return end_typed_block(ast_add(block, end_try(lowerer, outermost, leave->span)), leave);
}

static Node *lower_function(Lowerer *lowerer, Node *function) {
    Variable *exit = typed_variable("return", type_last_part(function->type), function->span);
    Node *body = lower(lowerer, function_body(function), (Around){.exit = exit, .is_tail = true});
    LAST(function->kids) = map_get(&lowerer->is_left, exit) ? typed_labelled(exit, body) : body;
    return function;
}

static bool gives_value_of(const Node *node, int index) {
    if (node->kind == NODE_BLOCK || node->kind == NODE_LABELLED)
        return index == node->kids.count - 1;
    return node->kind == NODE_IF && index > 0;
}

static Node *lower(Lowerer *lowerer, Node *node, Around around) {
    switch (node->kind) {
    case NODE_DATA_TYPE: return node;
    case NODE_FUNCTION: return lower_function(lowerer, node);
    case NODE_TRY: return lower_try(lowerer, node, around);
    case NODE_LEAVE: return lower_leave(lowerer, node, around);
    case NODE_LABELLED: map_put(&lowerer->labels, variable_of(node), &around); break;
    default: break;
    }
    FOR_EACH (Node *, part, node->kids)
        node->kids.items[part_index] =
            lower(lowerer, part, gives_value_of(node, part_index) ? around : not_tail(around));
    if (node->kind == NODE_THROW)
        return lower_throw(lowerer, node, around);
    return node->kind == NODE_CALL ? lower_call(lowerer, node, around) : node;
}

static Variable *declare_state(Node *block, const char *name, Node *value) {
    Variable *variable = hold_in(block, value, name);
    variable->is_top_level = true;
    return variable;
}

// The new declarations go where monomorphisation would have put them.
static Node *with_declarations(const Node *tree, Node *function, Nodes state) {
    Node *block = with_type(type_unit(), ast_leaf(NODE_BLOCK, tree->span));
    int next = 0;
    while (next < tree->kids.count &&
           (kid(tree, next)->kind == NODE_DATA_TYPE || kid(tree, next)->kind == NODE_LET_REC))
        ast_add(block, kid(tree, next++));
    if (function && last_kid(block)->kind != NODE_LET_REC)
        ast_add(block, with_type(type_unit(), ast_leaf(NODE_LET_REC, tree->span)));
    if (function)
        ast_add(last_kid(block), function);
    FOR_EACH (Node *, let, state)
        ast_add(block, let);
    FOR_EACH (Node *, item, kids_from(tree, next))
        ast_add(block, item);
    return block;
}

void lower_exceptions(Program *program) {
    Span span = program->tree->span;
    Lowerer lowerer = {.throwers = find_throwers(program->tree)};
    lowerer.reporter.throwers = &lowerer.throwers;
    Node *state = ast_leaf(NODE_BLOCK, span);
    if (lowerer.throwers.caught) {
        lowerer.thrown =
            declare_state(state, "thrown", typed_undefined(lowerer.throwers.caught, span));
        lowerer.throwing = declare_state(state, "throwing?", typed_boolean(false, span));
        lowerer.in_try = declare_state(state, "in-try?", typed_boolean(false, span));
    }
    lower(&lowerer, program->tree, (Around){0});
    program->tree = with_declarations(program->tree, lowerer.reporter.function, state->kids);
}
