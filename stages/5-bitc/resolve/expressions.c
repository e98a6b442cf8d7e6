// Names in expressions. This also notes which variables are used as locations, since inference must
// know that at their declarations.
#include "base/exact/children.h"
#include "stages/5-bitc/resolve/resolve.h"

#include <string.h>

Name dotted_name(const Node *expression) {
    if (expression->kind != NODE_MEMBER)
        return expression->kind == NODE_NAME ? expression->name : NULL;
    Name owner = dotted_name(accessed_object(expression));
    return owner ? intern(arena_format("%s.%s", owner, expression->name)) : NULL;
}

void mark_located(const Node *location) {
    if (location->kind == NODE_NAME)
        location->variable->is_located = true;
    else if (location->kind == NODE_MEMBER || location->kind == NODE_INDEX ||
             location->kind == NODE_ANNOTATED)
        mark_located(kid(location, 0));
}

// a.b is a field of a, unless a is an interface, or a type with a constructor or a method b.
static Node *resolve_member(Resolver *resolver, Node *member) {
    enum { LONGEST_PATH = 3 }; // interface.type.method
    const Node *root = member;
    for (int i = 1; i < LONGEST_PATH && root->kind == NODE_MEMBER; i++)
        root = accessed_object(root);
    Name whole = root->kind == NODE_NAME && !scope_find(&resolver->locals, root->name)
                     ? dotted_name(member)
                     : NULL;
    if (whole && (is_qualified(resolver, whole) || find_value(resolver, whole)))
        return resolve_use(resolver, ast_named(NODE_NAME, member->span, whole, (Nodes){0}));
    return ast_rewrite_kids(member, resolve_expression, resolver);
}

static Node *resolve_call(Resolver *resolver, Node *call) {
    ast_rewrite_kids(call, resolve_expression, resolver);
    const Node *callee = call_callee(call), *minus = prelude_use(resolver, "-", call->span);
    if (callee->kind == NODE_NAME && minus && callee->variable == minus->variable &&
        call->kids.count == 2)
        callee = call->kids.items[0] = prelude_use(resolver, "__minus", callee->span);
    if (callee->kind == NODE_MEMBER)
        mark_located(callee);
    if (callee->kind != NODE_NAME || !map_get(&resolver->copiers, callee->variable))
        FOR_EACH (const Node *, argument, kids_from(call, 1))
            mark_located(argument);
    return call;
}

static Node *resolve_pair(Resolver *resolver, Node *pair) {
    ast_rewrite_kids(pair, resolve_expression, resolver);
    return NODE(NODE_CALL, pair->span, prelude_use(resolver, "pair", pair->span), kid(pair, 0),
                kid(pair, 1));
}

static Node *resolve_set(Resolver *resolver, Node *set) {
    ast_rewrite_kids(set, resolve_expression, resolver);
    mark_located(assign_target(set));
    if (without_annotation(assign_target(set))->kind == NODE_NAME)
        without_annotation(assign_target(set))->variable->is_assigned = true;
    return set;
}

static Node *resolve_annotated(Resolver *resolver, Node *node) {
    node->kids.items[0] = resolve_expression(annotated_node(node), resolver);
    resolve_type(resolver, annotated_type(node));
    if (mentions_borrowing(annotated_type(node)))
        mark_located(kid(node, 0));
    return node;
}

static Node *resolve_size(Resolver *resolver, Node *node) {
    Node *type = as_type(resolver, sole_operand(node));
    if (type)
        resolve_type(resolver, type);
    node->kids.items[0] = type ? type : resolve_expression(sole_operand(node), resolver);
    return node;
}

Node *resolve_with_label(Resolver *resolver, Name name, Node *body) {
    Label label = {variable_new(name, body->span), false};
    scope_open(&resolver->labels);
    scope_bind(&resolver->labels, name, &label);
    body = resolve_expression(body, resolver);
    scope_close(&resolver->labels);
    if (label.is_used && name == intern("continue"))
        body = NODE(NODE_BLOCK, body->span, body, ast_unit(body->span));
    return label.is_used ? NODE(NODE_LABELLED, body->span, ast_binder(label.variable), body) : body;
}

static Node *resolve_leave(Resolver *resolver, Node *leave) {
    Label *label = scope_find(&resolver->labels, leave->name);
    if (label) {
        label->is_used = true;
        leave->variable = label->variable;
    } else if (strcmp(leave->name, "continue") == 0) {
        error_at(leave->span, "`continue` must be in the body of a loop, in the same function");
    } else if (strcmp(leave->name, "return") == 0) {
        error_at(leave->span, "`return` must be in a function");
    } else {
        error_at(leave->span, "there is no block `%s` around this, in the same function",
                 leave->name);
    }
    return ast_rewrite_kids(leave, resolve_expression, resolver);
}

Node *copy_written(Node *node, void *context) {
    return ast_rewrite_kids(ast_copy(node, node->span), copy_written, context);
}

// A loop's variable that is a pattern is taken apart again wherever it is in scope.
static void name_pattern(Node *loop, Node *step, int position) {
    Node *pattern = step_binder(step);
    Name name = intern(arena_format("pair %d", position));
    step->kids.items[0] = ast_named(NODE_BINDER, pattern->span, name, (Nodes){0});
    FOR_EACH (Node *, part, loop->kids) {
        Node **scope = part->kind == NODE_STEP ? &LAST(part->kids) : &loop->kids.items[part_index];
        Node *let = NODE(NODE_LET, pattern->span, copy_written(pattern, NULL),
                         ast_named(NODE_NAME, pattern->span, name, (Nodes){0}));
        *scope = NODE(NODE_BLOCK, (*scope)->span, let, *scope);
    }
}

static Node *resolve_loop(Resolver *resolver, Node *loop) {
    Nodes steps = ast_loop_steps(loop), binders = {0};
    FOR_EACH (Node *, step, steps)
        if (without_annotation(step_binder(step))->kind != NODE_BINDER)
            name_pattern(loop, step, step_index);
    FOR_EACH (Node *, step, steps) {
        step->kids.items[1] = resolve_expression(step_first_value(step), resolver);
        if (step_binder(step)->kind == NODE_ANNOTATED)
            resolve_type(resolver, annotated_type(step_binder(step)));
        PUSH(binders, without_annotation(step_binder(step)));
    }
    scope_open(&resolver->locals);
    bind_locals(resolver, binders);
    FOR_EACH (Node *, step, steps)
        step->kids.items[2] = resolve_expression(step_next_value(step), resolver);
    for (int i = steps.count; i < steps.count + 2; i++)
        loop->kids.items[i] = resolve_expression(kid(loop, i), resolver);
    LAST(loop->kids) = resolve_with_label(resolver, intern("continue"), loop_body(loop));
    scope_close(&resolver->locals);
    return loop;
}

// The binder is in scope in the node's last child alone.
static void resolve_under(Resolver *resolver, Node *node, Node *binder) {
    scope_open(&resolver->locals);
    bind_locals(resolver, NODES(binder));
    LAST(node->kids) = resolve_expression(last_kid(node), resolver);
    scope_close(&resolver->locals);
}

static Node *resolve_case(Resolver *resolver, Node *arm) {
    for (int i = 1; i < arm->kids.count - 1; i++)
        arm->kids.items[i] = resolve_expression(kid(arm, i), resolver);
    resolve_under(resolver, arm, kid(arm, 0));
    return arm;
}

// An exception that no case takes is thrown again.
static Node *resolve_try(Resolver *resolver, Node *node) {
    Node *handler = try_handler(node), *binder = try_binder(node);
    if (handler->kids.count == 1 || last_kid(handler)->kids.count > 2) {
        Node *caught = ast_named(NODE_NAME, binder->span, binder->name, (Nodes){0});
        ast_add(handler, NODE(NODE_CASE, node->span, ast_copy(binder, binder->span),
                              NODE(NODE_THROW, node->span, caught)));
    }
    node->kids.items[0] = resolve_expression(try_body(node), resolver);
    resolve_under(resolver, node, binder);
    return node;
}

void resolve_theory(Resolver *resolver, const Node *theory) {
    FOR_EACH (const Node *, theorem, theory->kids)
        if (!map_get(&resolver->theorems, last_part(theorem->name)))
            error_at(theorem->span, "there is no theorem or theory `%s`", theorem->name);
    if (theory->name)
        map_put(&resolver->theorems, theory->name, (void *)theory);
}

Node *resolve_expression(Node *node, void *resolver) {
    switch (node->kind) {
    case NODE_NAME: return resolve_use(resolver, node);
    case NODE_MEMBER: return resolve_member(resolver, node);
    case NODE_CALL: return resolve_call(resolver, node);
    case NODE_CONSTRUCT: return node->kids.count ? resolve_pair(resolver, node) : node;
    case NODE_SET: return resolve_set(resolver, node);
    case NODE_ANNOTATED: return resolve_annotated(resolver, node);
    case NODE_SIZE_OF: return resolve_size(resolver, node);
    case NODE_BLOCK: return resolve_block(resolver, node);
    case NODE_FUNCTION: return resolve_function(resolver, node);
    case NODE_LABELLED:
        return resolve_with_label(resolver, kid(node, 0)->name, labelled_body(node));
    case NODE_LEAVE: return resolve_leave(resolver, node);
    case NODE_LOOP: return resolve_loop(resolver, node);
    case NODE_CASE: return resolve_case(resolver, node);
    case NODE_TRY: return resolve_try(resolver, node);
    case NODE_LET:
    case NODE_LET_REC:
    case NODE_FORALL:
    case NODE_THEORY: return resolve_block(resolver, NODE(NODE_BLOCK, node->span, node));
    case NODE_DATA_TYPE:
    case NODE_CLASS:
    case NODE_INSTANCE:
    case NODE_PROCLAIM:
    case NODE_THEOREM:
    case NODE_EXPOSE: error_at(node->span, "this can only stand at the top level"); return node;
    default: return ast_rewrite_kids(node, resolve_expression, resolver);
    }
}
