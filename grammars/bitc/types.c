// Types and constraints, in both spellings: (list 'a) and list('a).
#include "grammars/bitc/readers.h"

#define PRIMARY_TYPES                                                                              \
    "bool char string word float double quad exception int8 int16 int32 int64 uint8 uint16 "       \
    "uint32 uint64"
#define BUILT_IN_CONSTRUCTORS TYPE_QUALIFIERS " vector array bitfield"
#define PRELUDE_CONSTRUCTORS "list optional nullable"
#define TYPE_STARTERS BUILT_IN_CONSTRUCTORS " " PRELUDE_CONSTRUCTORS " pair fn pure impure forall"

Node *unit_type(Span span) {
    return named(NODE_TYPE_NAME, span, intern("unit"));
}

static Node *pair_type(Span span, Node *first, Node *second) {
    return ast_named(NODE_TYPE_NAME, span, intern("pair"), NODES(first, second));
}

Node *take_type_variable(Cursor *in) {
    Span span = here(in);
    if (is_kind(peek(in, 0), DATUM_TYPE_VARIABLE))
        return named(NODE_TYPE_VARIABLE, span, take(in)->name);
    expected(in, "a type variable, such as 'a");
    return unit_type(span);
}

static bool at_bitfield_width(const Cursor *in) {
    return is_integer(head_of(peek(in, 1))) && peek(in, 1)->items.count == 1;
}

// Gives `type`, a name, the arguments that are left in the list.
static Node *apply_type(Node *type, Cursor *in) {
    if (type->name == intern("ref"))
        type->name = intern("boxed");
    if (is_among(type->name, "array bitfield")) {
        ast_add(type, take_type(in));
        accept(in, ",");
        return ast_add(type, take_integer(in, type->name == intern("array") ? "the array's length"
                                                                            : "a number of bits"));
    }
    do
        ast_add(type, take_type(in));
    while (remaining(in) && !is(peek(in, 0), ","));
    return type;
}

// One of the types between commas, which needs no parentheses of its own: (ByRef T, int32).
static Node *take_loose_type(Cursor *in) {
    bool has_arguments = is_path(peek(in, 0)) && peek(in, 1) && !is(peek(in, 1), ",") &&
                         !is(peek(in, 0), "fn pure impure") && !at_touching_list(in);
    if (!has_arguments)
        return take_type(in);
    Node *type = apply_type(take_named(in, NODE_TYPE_NAME, "a type"), in);
    type->span = since(in, type->span);
    return type;
}

// The types in (A B) or (A, B). But (vector A) is one type, since `vector` alone is none.
static Nodes types_in_list(Cursor in) {
    bool has_commas = holds(in.items, ",");
    if (!has_commas && is(peek(&in, 0), TYPE_STARTERS) && !at_touching_list(&in))
        return NODES(type_in_list(&in));
    Nodes types = {0};
    while (remaining(&in)) {
        if (has_commas && types.count)
            expect(&in, ",");
        types = append(types, has_commas ? take_loose_type(&in) : take_type(&in));
    }
    return types;
}

// name(argument, ...), or int32(4).
static Node *take_applied_type(Cursor *in) {
    bool is_bitfield = at_bitfield_width(in);
    Node *type = take_named(in, NODE_TYPE_NAME, "a type");
    Cursor arguments = inside(in, take(in));
    Span span = since(in, type->span);
    if (is_bitfield)
        return ast_named(NODE_TYPE_NAME, span, intern("bitfield"),
                         NODES(type, take(&arguments)->literal));
    type->span = span;
    if (is_among(type->name, "array bitfield") || remaining(&arguments) == 0) {
        apply_type(type, &arguments);
        finish(&arguments);
        return type;
    }
    bool takes_one = is_among(type->name, TYPE_QUALIFIERS " vector " PRELUDE_CONSTRUCTORS);
    type->kids = takes_one ? NODES(type_in_list(&arguments)) : types_in_list(arguments);
    type->name = type->name == intern("ref") ? intern("boxed") : type->name;
    return type;
}

// In (fn (X Y) -> R), X is the first of two parameters unless it could be applied to Y.
static bool lists_parameters(const Cursor *list) {
    const Datum *first = peek(list, 0);
    return remaining(list) < 2 || holds(list->items, ",") || !is_path(first) ||
           is(first, PRIMARY_TYPES) || (at_touching_list(list) && remaining(list) > 2) ||
           (is_kind(first, DATUM_WORD) && map_get(&list->state->plain_types, first->name));
}

static Nodes take_parameter_types(Cursor *in, bool is_enclosed) {
    bool has_arrow = is_enclosed ? holds(in->items, "->") : is(peek(in, 1), "->");
    if (!has_arrow)
        return types_in_list(take_list(in, "parameter types and `->`"));
    Nodes types = {0};
    if (is_kind(peek(in, 0), DATUM_LIST) && is(peek(in, 1), "->")) {
        Cursor list = inside(in, take(in));
        types = lists_parameters(&list) ? types_in_list(list) : NODES(type_in_list(&list));
    }
    while (remaining(in) && !is(peek(in, 0), "->"))
        types = append(types, take_type(in));
    expect(in, "->");
    return types;
}

// `fn` or `method`, and the rest. It is enclosed if it has a list to itself.
Node *take_function_type(Cursor *in, NodeKind kind, bool is_enclosed) {
    Span start = here(in);
    accept(in, "pure impure");
    expect(in, kind == NODE_METHOD ? "method" : "fn");
    Nodes parts = take_parameter_types(in, is_enclosed);
    parts = append(parts, take_type(in));
    return ast_node(kind, since(in, start), parts);
}

Node *as_constraint(Cursor *in, Node *type) {
    if (type->kind != NODE_TYPE_NAME || type->kids.count == 0)
        refuse(in, type->span,
               arena_format("expected a constraint, but found %s", describe(type->span)),
               "a constraint is a trait and its types, such as `(Eq 'a)`");
    type->kind = NODE_CONSTRAINT;
    return type;
}

// ((Eq 'a) (Ord 'b)) or (Eq('a), Ord('b)). One alone needs no second pair of parentheses.
Nodes take_constraint_list(Cursor *in) {
    Cursor list = take_list(in, "a list of constraints");
    Nodes constraints = is_path(peek(&list, 0)) && !at_touching_list(&list)
                            ? NODES(type_in_list(&list))
                            : types_in_list(list);
    FOR_EACH (Node *, constraint, constraints)
        as_constraint(in, constraint);
    return constraints;
}

Node *qualified(Span span, Nodes constraints, Node *inner) {
    if (inner->kind == NODE_FORALL)
        return ast_node(NODE_FORALL, span, append_all(constraints, inner->kids));
    return constraints.count ? ast_node(NODE_FORALL, span, append(constraints, inner)) : inner;
}

static Node *take_first_type_in_list(Cursor *in) {
    if (accept(in, "forall")) {
        Nodes constraints = take_constraint_list(in);
        return qualified(in->span, constraints, take_type(in));
    }
    if (is(peek(in, 0), "fn pure impure"))
        return take_function_type(in, NODE_TYPE_FUNCTION, true);
    // In (pair(list 'a) bool), the space after `pair` has just been left out.
    if (is_path(peek(in, 0)) && remaining(in) > 2 && !holds(in->items, ","))
        return apply_type(take_named(in, NODE_TYPE_NAME, "a type"), in);
    return take_loose_type(in);
}

// The type that a whole list stands for.
Node *type_in_list(Cursor *in) {
    if (remaining(in) == 0)
        return unit_type(in->span);
    Node *type = take_pairs(in, take_first_type_in_list(in), take_loose_type, pair_type);
    type->span = in->span;
    return type;
}

static bool at_applied_type(const Cursor *in) {
    if (is(peek(in, 0), BUILT_IN_CONSTRUCTORS))
        return is_kind(peek(in, 1), DATUM_LIST);
    return at_touching_list(in) && (at_bitfield_width(in) || !is(peek(in, 0), PRIMARY_TYPES));
}

static Node *take_type_at_any_depth(Cursor *in) {
    if (is_kind(peek(in, 0), DATUM_TYPE_VARIABLE))
        return take_type_variable(in);
    if (is_kind(peek(in, 0), DATUM_LIST)) {
        Cursor list = inside(in, take(in));
        return type_in_list(&list);
    }
    if (is(peek(in, 0), "fn pure impure"))
        return take_function_type(in, NODE_TYPE_FUNCTION, false);
    if (is_path(peek(in, 0)) && at_applied_type(in))
        return take_applied_type(in);
    return take_named(in, NODE_TYPE_NAME, "a type");
}

// `fn () -> fn () -> ...` nests with no brackets, so the grammar has not measured its depth.
Node *take_type(Cursor *in) {
    if (in->state->type_depth > MAX_NESTING) {
        if (may_refuse(in))
            report_too_deep(here(in));
        in->next = in->items.count;
        return unit_type(in->span);
    }
    in->state->type_depth++;
    Node *type = take_type_at_any_depth(in);
    in->state->type_depth--;
    return type;
}

// Wraps an expression or a pattern in each `: type` that follows it.
Node *take_annotations(Cursor *in, Node *node) {
    while (accept(in, ":")) {
        Node *type = take_type(in);
        node = NODE(NODE_ANNOTATED, span_join(node->span, type->span), node, type);
    }
    return node;
}
