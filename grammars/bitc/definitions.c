// Traits, instances, proclamations and theorems, and the table of all definitions.
#include "grammars/bitc/readers.h"

// name : type, or (the type name)
static Node *take_signature(Cursor *in, const char *what) {
    Span start = here(in);
    if (is_form(peek(in, 0), "the")) {
        Cursor form = take_form(in);
        Node *type = take_type(&form);
        Node *binder = take_binder(&form, what);
        finish(&form);
        return NODE(NODE_PROCLAIM, start, binder, type);
    }
    Node *binder = take_binder(in, what);
    if (!accept(in, ":"))
        expected(in, "`:` and a type");
    Node *type = take_type(in);
    return NODE(NODE_PROCLAIM, since(in, start), binder, type);
}

static Node *read_proclaim(Cursor *in) {
    Node *node = take_signature(in, "a name to proclaim");
    skip_documentation(in);
    node->truth = accept_external(in);
    skip_documentation(in);
    return node;
}

// (tyfn ('a...) 'b)
static Node *take_tyfn(Cursor *in) {
    Cursor form = take_form(in);
    Cursor deciding = take_list(&form, "a list of type variables");
    Node *node = ast_leaf(NODE_TYFN, form.span);
    do
        ast_add(node, take_type_variable(&deciding));
    while (accept(&deciding, ",") || remaining(&deciding));
    accept(&form, "->");
    ast_add(node, take_type_variable(&form));
    finish(&form);
    return node;
}

// (trait (name 'a...) tyfn... :closed method...)
static Node *read_trait(Cursor *in) {
    Node *trait = take_heading(in, NODE_CLASS);
    if (trait->kids.count == 0)
        refuse(in, trait->span, "a trait needs at least one type variable",
               arena_format("write `(%s 'a)`", trait->name));
    Nodes methods = {0};
    while (remaining(in)) {
        if (is_literal(peek(in, 0), NODE_STRING)) {
            skip_documentation(in);
        } else if (is_form(peek(in, 0), "tyfn")) {
            ast_add(trait, take_tyfn(in));
        } else if (accept(in, ":")) {
            expect(in, "closed");
            trait->marks.is_opaque = true;
        } else {
            methods = append(methods, take_signature(in, "a method, such as `name : type`"));
        }
    }
    trait->kids = append_all(trait->kids, methods);
    return trait;
}

// value, or (name = value)
static Node *take_method(Cursor *in) {
    const Datum *item = peek(in, 0);
    if (!is_path(head_of(item)) || item->items.count < 3 || !is(item->items.items[1], "=")) {
        Node *value = take_expression(in);
        return NODE(NODE_ENTRY, value->span, value);
    }
    Cursor form = inside(in, take(in));
    Node *entry = take_named(&form, NODE_ENTRY, "a method's name");
    expect(&form, "=");
    ast_add(entry, take_expression(&form));
    finish(&form);
    return entry;
}

// (instance constraint method...), where the constraint may be inside a `forall`.
static Node *read_instance(Cursor *in) {
    Node *head = take_type(in);
    Nodes needs = {0};
    if (head->kind == NODE_FORALL) {
        needs = append_all(needs, parameters_of(head));
        head = last_kid(head);
    }
    Node *instance = NODE(NODE_INSTANCE, in->span, as_constraint(in, head));
    skip_documentation(in);
    while (remaining(in)) {
        ast_add(instance, take_method(in));
        if (!last_kid(instance)->name != !kid(instance, 1)->name)
            refuse(in, last_kid(instance)->span,
                   "an instance gives its methods either all in order or all by name", NULL);
    }
    return qualified(in->span, needs, instance);
}

// (defthm name truth), and defaxiom and definvariant likewise.
static Node *read_theorem(Cursor *in) {
    Node *theorem = take_named(in, NODE_THEOREM, "a name to define");
    in->state->has_theorems = true;
    return ast_add(theorem, take_expression(in));
}

// (deftheory name theorem...)
static Node *read_theory(Cursor *in) {
    Name name = take_word(in, "a name to define");
    Node *theory = read_mentions(in);
    theory->name = name;
    return theory;
}

static Node *read_forall(Cursor *in);

const Form DEFINITION_FORMS[] = {
    {"def", read_def},
    {"proclaim", read_proclaim},
    {"struct", read_struct},
    {"union", read_union},
    {"repr", read_repr},
    {"object", read_object},
    {"exception", read_exception},
    {"trait", read_trait},
    {"instance", read_instance},
    {"forall", read_forall},
    {"defthm", read_theorem},
    {"defaxiom", read_theorem},
    {"definvariant", read_theorem},
    {"deftheory", read_theory},
    {"enable", read_mentions},
    {"disable", read_mentions},
    {0},
};

Node *read_definition(Cursor *in) {
    const Datum *word = peek(in, 0);
    const Form *form = is_kind(word, DATUM_WORD) ? find_form(DEFINITION_FORMS, word->name) : NULL;
    if (!form) {
        expected(in, "a word that starts a definition, such as `def`, `struct` or `union`");
        return ast_unit(in->span);
    }
    in->next++;
    Node *definition = form->read(in);
    if (remaining(in))
        expected(in, arena_format("`)` to end the `%s`", form->word));
    return definition;
}

// (forall (constraint...) definition). The definition's parts may also follow its parentheses.
static Node *read_forall(Cursor *in) {
    Nodes constraints = take_constraint_list(in);
    Cursor form = take_list(in, "a definition");
    if (remaining(in) && is(peek(&form, 0), "trait instance struct union")) {
        Data parts = {0};
        FOR_EACH (const Datum *, part, form.items)
            PUSH(parts, part);
        while (remaining(in))
            PUSH(parts, take(in));
        form = (Cursor){in->state, in->span, in->end, parts, 0};
    }
    return qualified(in->span, constraints, read_definition(&form));
}
