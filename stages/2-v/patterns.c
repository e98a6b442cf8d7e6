// Pattern compilation.
//
// Takes a core tree with patterns. Guarantees one without: each arm becomes the tests that decide
// whether it matches and the field accesses that bind its variables. Arms are tried one by one.
//
//     match xs with | 0 :: rest -> a | _ -> b
//     =>  (catch next
//           (if (is cons xs) (if (= (field 0 xs) 0) (block (let rest (field 1 xs)) a) (exit next))
//                            (exit next))
//           b)
#include "base/tree/data_children.h"
#include "stages/2-v/passes.h"

// What matching one pattern takes.
typedef struct Plan {
    Nodes steps;    // tests, and lets for the parts that later steps look into
    Nodes bindings; // lets for the pattern's variables, which wait until every test has passed
    int test_count;
} Plan;

static const char NO_MATCH[] = "no pattern matches the value";

static void plan_pattern(Plan *plan, const Node *pattern, Node *value);

static void add_test(Plan *plan, Node *test) {
    PUSH(plan->steps, test);
    plan->test_count++;
}

// A variable that holds the value, so that several steps can use it.
static Variable *hold(Plan *plan, Node *value) {
    if (value->kind == NODE_NAME)
        return value->variable;
    Variable *part = variable_new("part", value->span);
    PUSH(plan->steps, ast_let(part, value));
    return part;
}

static void test_shape(Plan *plan, const Shape *shape, Node *value, Span span) {
    add_test(plan, ast_has_shape(shape, value, span));
}

// [a, b] is a :: b :: nil.
static void plan_list(Plan *plan, const Node *list, Node *value) {
    // exercise
    Span span = list->span;
    FOR_EACH (const Node *, item, list->kids) {
        Variable *cell = hold(plan, value);
        test_shape(plan, &CONS_SHAPE, ast_use(cell, span), span);
        plan_pattern(plan, item, ast_field(ast_use(cell, span), 0, span));
        value = ast_field(ast_use(cell, span), 1, span);
    }
    test_shape(plan, &NIL_SHAPE, value, span);
}

// A type has only one shape of tuple, so that needs no test.
static void plan_construct(Plan *plan, const Node *pattern, Variable *object) {
    // exercise
    Span span = pattern->span;
    if (pattern->shape->kind != SHAPE_TUPLE)
        test_shape(plan, pattern->shape, ast_use(object, span), span);
    FOR_EACH (const Node *, field, pattern->kids)
        plan_pattern(plan, field, ast_field(ast_use(object, span), field_index, span));
}

// A pattern that names every label knows where each field is. A partial one must look.
static void plan_record(Plan *plan, const Node *pattern, Variable *record) {
    // exercise
    Span span = pattern->span;
    FOR_EACH (const Node *, entry, pattern->kids) {
        Node *use = ast_use(record, span);
        plan_pattern(plan, entry_value(entry),
                     pattern->is_open ? ast_named(NODE_GET_LABEL, span, entry->name, NODES(use))
                                      : ast_field(use, entry_index, span));
    }
}

static void plan_pattern(Plan *plan, const Node *pattern, Node *value) {
    // exercise
    Span span = pattern->span;
    switch (pattern->kind) {
    case NODE_WILDCARD: break;
    case NODE_BINDER: PUSH(plan->bindings, ast_let(pattern->variable, value)); break;
    case NODE_LIST: plan_list(plan, pattern, value); break;
    case NODE_CONSTRUCT: plan_construct(plan, pattern, hold(plan, value)); break;
    case NODE_RECORD: plan_record(plan, pattern, hold(plan, value)); break;
    default: add_test(plan, PRIMITIVE(PRIMITIVE_EQUAL, span, value, ast_copy(pattern, span)));
    }
}

static Plan plan_for(const Node *pattern, Variable *subject) {
    Plan plan = {0};
    plan_pattern(&plan, pattern, ast_use(subject, pattern->span));
    return plan;
}

static Node *after_lets(Nodes lets, Node *body) {
    return ast_end_block(ast_node(NODE_BLOCK, body->span, lets), body);
}

// Wraps the steps round `success`. Each test that fails goes to a copy of `failure`.
static Node *follow(Nodes steps, Node *success, const Node *failure) {
    // exercise
    while (steps.count) {
        Node *step = POP(steps);
        success = step->kind == NODE_LET
                      ? after_lets(NODES(step), success)
                      : NODE(NODE_IF, step->span, step, success, ast_copy(failure, failure->span));
    }
    return success;
}

// An arm that can fail in several places shares the remaining arms through a catch.
static Node *compile_arm(const Node *arm, Variable *subject, Node *remaining) {
    // exercise
    Span span = arm->span;
    Plan plan = plan_for(arm_pattern(arm), subject);
    Node *guard = arm_guard(arm), *body = arm_body(arm);
    bool has_guard = ast_has_guard(arm);
    bool needs_catch = plan.test_count + has_guard > 1 && remaining->kind != NODE_FAIL;
    Node *failure = remaining;
    if (needs_catch) {
        failure = ast_leaf(NODE_EXIT, span);
        failure->variable = variable_new("next", span);
    }
    if (has_guard)
        body = NODE(NODE_IF, span, guard, body, failure);
    body = follow(plan.steps, after_lets(plan.bindings, body), failure);
    return needs_catch ? NODE(NODE_CATCH, span, ast_binder(failure->variable), body, remaining)
                       : body;
}

static Node *compile_match(Node *match) {
    // exercise
    Plan start = {0};
    Variable *subject = hold(&start, match_subject(match));
    Node *result = ast_fail(match->span, NO_MATCH);
    for (int i = match->kids.count - 1; i > 0; i--)
        result = compile_arm(kid(match, i), subject, result);
    return after_lets(start.steps, result);
}

// Adds items to a block that match a pattern or fail. They are flat, so that its variables are in
// scope for the rest of that block.
static void match_or_fail(Nodes *items, const Node *pattern, Plan plan) {
    Span span = pattern->span;
    FOR_EACH (Node *, step, plan.steps)
        PUSH(*items, step->kind == NODE_LET ? step
                                            : NODE(NODE_IF, span, step, ast_leaf(NODE_BLOCK, span),
                                                   ast_fail(span, NO_MATCH)));
    FOR_EACH (Node *, binding, plan.bindings)
        PUSH(*items, binding);
}

static void compile_block(Node *block) {
    Nodes items = {0};
    FOR_EACH (Node *, item, block->kids) {
        if (item->kind != NODE_LET || let_binder(item)->kind == NODE_BINDER) {
            PUSH(items, item);
            continue;
        }
        Variable *subject = variable_new("subject", item->span);
        PUSH(items, ast_let(subject, let_value(item)));
        match_or_fail(&items, let_binder(item), plan_for(let_binder(item), subject));
    }
    block->kids = items;
}

// A pattern that cannot fail waits for the remaining parameters of a curried function. That keeps
// the functions directly inside each other, where uncurrying can join them.
static void compile_parameter(Node *function, int index) {
    Node *pattern = kid(function, index);
    Variable *subject = variable_new("argument", pattern->span);
    function->kids.items[index] = ast_binder(subject);
    Plan plan = plan_for(pattern, subject);
    while (plan.test_count == 0 && function_body(function)->kind == NODE_FUNCTION)
        function = function_body(function);
    Nodes items = {0};
    match_or_fail(&items, pattern, plan);
    LAST(function->kids) = after_lets(items, function_body(function));
}

static Node *compile(Node *node, void *context) {
    // exercise
    ast_rewrite_kids(node, compile, context);
    if (node->kind == NODE_MATCH)
        return compile_match(node);
    if (node->kind == NODE_BLOCK)
        compile_block(node);
    if (node->kind == NODE_FUNCTION) {
        for (int i = node->kids.count - 2; i >= 0; i--)
            if (kid(node, i)->kind != NODE_BINDER)
                compile_parameter(node, i);
    }
    return node;
}

void compile_patterns(Program *program) {
    program->tree = compile(program->tree, NULL);
}
