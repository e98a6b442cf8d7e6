// Local names: lets, parameters and patterns. A pattern becomes a row of plain lets.
//
//     (let (((a, b) e)) ...)
//     =>  (let pair e) (let a (member fst pair)) (let b (member snd pair))
#include "base/tree/data_children.h"
#include "stages/5-bitc/resolve/resolve.h"

static Node *pattern_type(Resolver *resolver, const Node *pattern) {
    Span span = pattern->span;
    if (pattern->kids.count == 0)
        return ast_named(NODE_TYPE_NAME, span, intern("unit"), (Nodes){0});
    Node *pair = ast_named(NODE_TYPE_NAME, span, intern("pair"), (Nodes){0});
    pair->definition =
        ((TypeName *)scope_find(&resolver->prelude->exported.types, pair->name))->definition;
    for (int i = 0; i < 2; i++) {
        Name name = intern(arena_format("%d", 2 * variable_count() + i));
        ast_add(pair, ast_named(NODE_TYPE_VARIABLE, span, name, (Nodes){0}));
    }
    return pair;
}

static Node *annotated(Node *node, Node *type) {
    return NODE(NODE_ANNOTATED, node->span, node, type);
}

void expand_pattern(Resolver *resolver, Node *block, Node *pattern, Node *value, Nodes *binders) {
    if (pattern->kind == NODE_ANNOTATED) {
        resolve_type(resolver, annotated_type(pattern));
        if (mentions_borrowing(annotated_type(pattern)))
            mark_located(value);
        if (annotated_node(pattern)->kind != NODE_BINDER) {
            expand_pattern(resolver, block, annotated_node(pattern),
                           annotated(value, annotated_type(pattern)), binders);
            return;
        }
    }
    Span span = span_join(pattern->span, value->span);
    if (pattern->kind != NODE_CONSTRUCT) {
        PUSH(*binders, without_annotation(pattern));
        ast_add(block, NODE(NODE_LET, span, pattern, value));
        return;
    }
    Variable *whole = variable_new("pair", pattern->span);
    whole->is_top_level = block == resolver->program;
    whole->is_located = true;
    ast_add(block, NODE(NODE_LET, span,
                        annotated(ast_binder(whole), pattern_type(resolver, pattern)), value));
    FOR_EACH (Node *, part, pattern->kids) {
        Node *field = ast_named(NODE_MEMBER, part->span, intern(part_index ? "snd" : "fst"),
                                NODES(ast_use(whole, part->span)));
        expand_pattern(resolver, block, part, field, binders);
    }
}

void bind_locals(Resolver *resolver, Nodes binders) {
    Map seen = {0};
    FOR_EACH (Node *, binder, binders) {
        if (last_part(binder->name) != binder->name)
            error_at(binder->span, "a local name cannot have a dot in it");
        else if (map_get(&seen, binder->name))
            error_at(binder->span, "`%s` is bound twice here", binder->name);
        map_put(&seen, binder->name, binder);
        binder->variable = variable_new(binder->name, binder->span);
        scope_bind(&resolver->locals, binder->name, binder->variable);
    }
}

void note_function(Resolver *resolver, Variable *variable, const Node *value) {
    if (value->kind != NODE_FUNCTION)
        return;
    FOR_EACH (const Node *, parameter, parameters_of(value))
        if (mentions_borrowing(parameter))
            return;
    map_put(&resolver->copiers, variable, variable);
}

// The values are all outside the scope of the names.
static void resolve_lets(Resolver *resolver, Node *block, Nodes lets) {
    Nodes binders = {0};
    FOR_EACH (Node *, let, lets)
        expand_pattern(resolver, block, let_binder(let),
                       resolve_expression(let_value(let), resolver), &binders);
    bind_locals(resolver, binders);
    FOR_EACH (Node *, let, lets)
        if (let_binder(let)->kind == NODE_BINDER)
            note_function(resolver, variable_of(let), let_value(let));
}

static const Node *use_of_any(const Node *node, Nodes lets) {
    const Node *found = NULL;
    FOR_EACH (Node *, let, lets)
        if (node->kind == NODE_NAME &&
            node->variable == without_annotation(let_binder(let))->variable)
            return node;
    for (int i = 0; i < node->kids.count && !found; i++)
        found = use_of_any(kid(node, i), lets);
    return found;
}

// A value that is not a function goes before the functions, so it cannot use them.
static void resolve_let_rec(Resolver *resolver, Node *block, Node *group) {
    Nodes binders = {0}, lets = group->kids;
    FOR_EACH (Node *, let, lets) {
        if (let_binder(let)->kind == NODE_BINDER && let_value(let)->kind == NODE_ANNOTATED)
            let->kids = NODES(annotated(kid(let, 0), kid(kid(let, 1), 1)), kid(kid(let, 1), 0));
        if (without_annotation(let_binder(let))->kind != NODE_BINDER) {
            error_at(let->span, "a recursive binding must be of a name");
            return;
        }
        if (let_binder(let)->kind == NODE_ANNOTATED)
            resolve_type(resolver, annotated_type(let_binder(let)));
        PUSH(binders, without_annotation(let_binder(let)));
    }
    bind_locals(resolver, binders);
    group->kids = (Nodes){0};
    FOR_EACH (Node *, let, lets) {
        note_function(resolver, binders.items[let_index]->variable, let_value(let));
        Node *value = let->kids.items[1] = resolve_expression(let_value(let), resolver);
        const Node *early = value->kind == NODE_FUNCTION ? NULL : use_of_any(value, lets);
        if (early)
            error_at(early->span, "`%s` has no value yet", early->name)->hint =
                "in a `letrec`, only a binding whose value is a lambda can use the names being "
                "bound";
        ast_add(value->kind == NODE_FUNCTION ? group : block, let);
    }
    if (group->kids.count)
        ast_add(block, group);
}

static void resolve_item(Resolver *resolver, Node *block, Node *item) {
    switch (item->kind) {
    case NODE_LET: resolve_lets(resolver, block, NODES(item)); break;
    case NODE_LET_GROUP: resolve_lets(resolver, block, item->kids); break;
    case NODE_LET_REC: resolve_let_rec(resolver, block, item); break;
    case NODE_THEORY: resolve_theory(resolver, item); break;
    case NODE_FORALL:
        FOR_EACH (Node *, constraint, parameters_of(item))
            resolve_type(resolver, constraint);
        resolve_item(resolver, block, last_kid(item));
        if (block->kids.count) {
            LAST(item->kids) = POP(block->kids);
            ast_add(block, item);
        }
        break;
    default: ast_add(block, resolve_expression(item, resolver));
    }
}

Node *resolve_block(Resolver *resolver, Node *block) {
    Node *resolved = ast_leaf(NODE_BLOCK, block->span);
    scope_open(&resolver->locals);
    FOR_EACH (Node *, item, block->kids)
        resolve_item(resolver, resolved, item);
    scope_close(&resolver->locals);
    NodeKind last = resolved->kids.count ? last_kid(resolved)->kind : NODE_LET;
    if (last == NODE_LET || last == NODE_LET_REC || last == NODE_FORALL)
        ast_add(resolved, ast_unit(block->span));
    return resolved->kids.count == 1 ? kid(resolved, 0) : resolved;
}

Node *resolve_function(Resolver *resolver, Node *function) {
    Node *body = ast_leaf(NODE_BLOCK, function_body(function)->span);
    Nodes binders = {0};
    FOR_EACH (Node *, parameter, parameters_of(function)) {
        bool is_annotated = parameter->kind == NODE_ANNOTATED;
        if ((is_annotated ? annotated_node(parameter) : parameter)->kind == NODE_BINDER) {
            if (is_annotated)
                resolve_type(resolver, annotated_type(parameter));
            PUSH(binders, without_annotation(parameter));
            continue;
        }
        Variable *argument = variable_new("argument", parameter->span);
        function->kids.items[parameter_index] = ast_binder(argument);
        expand_pattern(resolver, body, parameter, ast_use(argument, parameter->span), &binders);
    }
    Scopes outer_labels = resolver->labels;
    resolver->labels = (Scopes){0};
    scope_open(&resolver->locals);
    bind_locals(resolver, binders);
    LAST(function->kids) = ast_end_block(
        body, resolve_with_label(resolver, intern("return"), function_body(function)));
    scope_close(&resolver->locals);
    resolver->labels = outer_labels;
    return function;
}
