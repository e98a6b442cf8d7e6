// The types of declarations, and the meaning of the types that a program writes.
//
// A declaration reports at most one clash. Its names can then have any type, so that their uses
// raise no more errors, and the next declaration starts afresh.
#include "base/tree/data_children.h"
#include "stages/2-v/generalise.h"
#include "stages/2-v/infer/inferrer.h"

static Type *any_type(void) {
    return type_variable(GENERIC_LEVEL, NO_TRAITS);
}

static Type *named_type(Inferrer *inferrer, const Node *name, Types arguments) {
    Type *type = scope_find(&inferrer->type_names, name->name);
    if (type && arguments.count)
        return type_new(type->constructor, arguments.items, arguments.count);
    if (type)
        return new_instance(inferrer, type, name->span);
    Diagnostic *error = error_at(name->span, "the type `%s` is not declared", name->name);
    Name similar = scope_suggest(&inferrer->type_names, name->name);
    if (similar)
        add_hint(error, "did you mean `%s`?", similar);
    else
        add_hint(error, "a type's name must be declared before it is used");
    return new_variable(inferrer);
}

Type *written_type(Inferrer *inferrer, Node *node) {
    inferrer->byte_limit += TYPE_BYTES_PER_NODE;
    Types parts = {0};
    FOR_EACH (Node *, part, node->kids) {
        part->type = written_type(inferrer, part);
        PUSH(parts, part->type);
    }
    Type *own =
        inferrer->own_written_type ? inferrer->own_written_type(inferrer, node, parts) : NULL;
    if (own)
        return own;
    switch (node->kind) {
    case NODE_TYPE_NAME: return named_type(inferrer, node, parts);
    case NODE_TYPE_FUNCTION: return type_new(&FUNCTION_TYPE, parts.items, parts.count);
    case NODE_TYPE_TUPLE: return type_new(&TUPLE_TYPE, parts.items, parts.count);
    case NODE_TYPE_LIST: return type_new(&LIST_TYPE, parts.items, parts.count);
    case NODE_TYPE_RECORD: return record_of_entries(node, type_no_more_fields());
    case NODE_ENTRY: return entry_value(node)->type;
    default: ast_unexpected(node, "reading a type");
    }
}

static Expected by_annotation(const Node *annotated) {
    return (Expected){annotated_type(annotated)->type, BECAUSE_OF_ANNOTATION,
                      annotated_type(annotated), NULL};
}

// The annotation is compared with its surroundings first, so that a recursive call inside it
// already knows the function's declared result.
Type *infer_annotated(Inferrer *inferrer, Node *annotated, Expected expected) {
    Type *type = annotated_type(annotated)->type =
        written_type(inferrer, annotated_type(annotated));
    require_type(inferrer, annotated, type, expected);
    infer(inferrer, annotated_node(annotated), by_annotation(annotated));
    return type;
}

static Type *infer_value(Inferrer *inferrer, Node *let, Expected expected) {
    return inferrer->own_value_rule ? inferrer->own_value_rule(inferrer, let, expected)
                                    : infer(inferrer, let_value(let), expected);
}

static void infer_let(Inferrer *inferrer, Node *let) {
    Node *pattern = let_binder(let);
    if (pattern->kind == NODE_BINDER) {
        pattern->type = pattern->variable->type = infer_value(inferrer, let, ANYTHING);
        return;
    }
    infer_pattern(inferrer, pattern, ANYTHING);
    infer_value(inferrer, let,
                pattern->kind == NODE_ANNOTATED ? by_annotation(pattern)
                                                : like_node(pattern, "the pattern"));
}

// As much of a value's type as its parameters show: \x -> \y -> e has the type a -> b -> c.
static Type *skeleton(Inferrer *inferrer, const Node *value) {
    if (value->kind != NODE_FUNCTION)
        return new_variable(inferrer);
    Types parts = {0};
    FOR_EACH (Node *, part, value->kids)
        PUSH(parts, skeleton(inferrer, part));
    return type_new(&FUNCTION_TYPE, parts.items, parts.count);
}

// Within the group, each name has just one type.
static void infer_let_rec(Inferrer *inferrer, Node *group) {
    FOR_EACH (Node *, let, group->kids)
        let_binder(let)->type = variable_of(let)->type = skeleton(inferrer, let_value(let));
    FOR_EACH (Node *, let, group->kids)
        infer_value(inferrer, let,
                    like_node(let_binder(let), "from its recursive uses, this function"));
}

static void generalise_pattern(Node *pattern, void *context) {
    const Inferrer *inferrer = context;
    if (pattern->kind != NODE_BINDER)
        ast_visit_kids(pattern, generalise_pattern, context);
    else if (inferrer->has_failed || inferrer->has_given_up)
        pattern->variable->type = any_type();
    else
        generalise(pattern->variable->type, inferrer->level);
}

// With no deeper level, there is nothing for `generalise` to find.
void infer_declaration(Inferrer *inferrer, Node *declaration, bool is_polymorphic) {
    bool is_recursive = declaration->kind == NODE_LET_REC, had_failed = inferrer->has_failed;
    Nodes lets = lets_of(declaration);
    FOR_EACH (Node *, let, lets)
        if (let_binder(let)->kind == NODE_BINDER && !let->span.source->is_library)
            map_put(&inferrer->functions, variable_of(let), let_value(let));
    inferrer->level += is_polymorphic;
    (is_recursive ? infer_let_rec : infer_let)(inferrer, declaration);
    inferrer->level -= is_polymorphic;
    FOR_EACH (Node *, let, lets)
        generalise_pattern(let_binder(let), inferrer);
    inferrer->has_failed = had_failed;
}

// An undeclared name inside it leaves a variable, which is made generic to spare the alias's uses.
static void declare_alias(Inferrer *inferrer, Node *alias) {
    inferrer->level++;
    alias->type = written_type(inferrer, kid(alias, 0));
    generalise(alias->type, --inferrer->level);
    scope_bind(&inferrer->type_names, alias->name, alias->type);
}

Type *infer_block(Inferrer *inferrer, Node *block, Expected expected) {
    scope_open(&inferrer->type_names);
    for (int i = 0; i < block->kids.count - 1 && !inferrer->has_given_up; i++) {
        Node *item = kid(block, i);
        if (item->kind == NODE_LET || item->kind == NODE_LET_REC)
            infer_declaration(inferrer, item, true);
        else if (item->kind == NODE_TYPE_ALIAS)
            declare_alias(inferrer, item);
        else
            infer(inferrer, item, ANYTHING);
    }
    Type *type = infer(inferrer, last_kid(block), expected);
    scope_close(&inferrer->type_names);
    return type;
}
