// The definitions of types: struct, union, repr, object and exception.
#include "base/tree/data_children.h"
#include "grammars/bitc/readers.h"

// name, (name 'a...) or name('a, ...), as a node whose children are the type variables.
Node *take_heading(Cursor *in, NodeKind kind) {
    bool is_listed = is_kind(peek(in, 0), DATUM_LIST);
    bool is_applied = !is_listed && is_kind(head_of(peek(in, 1)), DATUM_TYPE_VARIABLE);
    Cursor variables = is_listed ? inside(in, take(in)) : (Cursor){0};
    Node *node = take_named(is_listed ? &variables : in, kind, "a name to define");
    if (is_applied)
        variables = inside(in, take(in));
    while (remaining(&variables)) {
        if (node->kids.count)
            accept(&variables, ",");
        ast_add(node, take_type_variable(&variables));
    }
    return node;
}

void set_representation(Node *type, Name word) {
    type->definition->is_boxed = is_among(word, "boxed ref");
    type->marks.is_opaque = word == intern("opaque");
}

Node *take_type_heading(Cursor *in, DefinitionKind kind) {
    Node *type = take_heading(in, NODE_DATA_TYPE);
    type->definition = definition_new(type->name, kind, type->span);
    type->definition->is_boxed = true;
    if (type->kids.count == 0)
        map_put(&in->state->plain_types, type->name, type);
    if (accept(in, ":")) {
        if (is(peek(in, 0), REPRESENTATIONS))
            set_representation(type, take(in)->name);
        else
            expected(in, "`boxed`, `unboxed` or `opaque`");
    }
    skip_documentation(in);
    return type;
}

// `external`, and perhaps a name in another language, which Ladder has no use for.
bool accept_external(Cursor *in) {
    if (is(peek(in, 1), ":") || !accept(in, "external"))
        return false;
    in->next += is_path(peek(in, 0)) || is_literal(peek(in, 0), NODE_STRING);
    return true;
}

// (declare (tag-type T) ...). Other declarations are advice that Ladder does not need.
static void take_declarations(Cursor *in, Node *type) {
    while (is_form(peek(in, 0), "declare"))
        for (Cursor form = take_form(in); remaining(&form);) {
            if (!is_form(peek(&form, 0), "tag-type")) {
                take(&form);
                continue;
            }
            Cursor tag = take_form(&form);
            if (type->definition->kind != DEFINES_UNION)
                refuse(in, tag.span, "only a union has a tag type", NULL);
            if (type->kids.count && last_kid(type)->kind == NODE_TAG_TYPE)
                refuse(in, tag.span, "this union already has a tag type", NULL);
            ast_add(type, NODE(NODE_TAG_TYPE, tag.span, take_type(&tag)));
            finish(&tag);
        }
}

static Node *take_field_type(Cursor *in) {
    if (is(peek(in, 0), "method") && is_kind(peek(in, 1), DATUM_LIST) && is(peek(in, 2), "->"))
        return take_function_type(in, NODE_METHOD, false);
    if (!is_form(peek(in, 0), "method"))
        return take_type(in);
    Cursor list = inside(in, take(in));
    Node *method = take_function_type(&list, NODE_METHOD, true);
    finish(&list);
    return method;
}

// (the type name), (fill type) or (reserved type value)
static Node *take_field_form(Cursor *in) {
    Name word = head_of(peek(in, 0))->name;
    Cursor form = take_form(in);
    bool is_named = word == intern("the");
    Node *entry = NODE(NODE_ENTRY, form.span, is_named ? take_field_type(&form) : take_type(&form));
    if (is_named)
        entry->name = take_word(&form, "a field's name");
    else if (word == intern("reserved") || remaining(&form))
        ast_add(entry, take_integer(&form, "the integer that these bits hold"));
    finish(&form);
    return entry;
}

// Gives NULL if a field with no name is next.
static Node *take_field(Cursor *in) {
    Span start = here(in);
    if (is_form(peek(in, 0), "the fill reserved"))
        return take_field_form(in);
    if (!is(peek(in, 1), ":"))
        return NULL;
    Name name = take_word(in, "a field's name");
    expect(in, ":");
    Node *type = take_field_type(in);
    return ast_named(NODE_ENTRY, since(in, start), name, NODES(type));
}

// (where (== field integer)...) gives each of those fields its value.
static void fix_fields(Cursor clause, Map *fields) {
    do {
        Cursor test = take_list(&clause, "a test, such as `(== field 0)`");
        if (!accept(&test, "== ="))
            expected(&test, "`==`");
        Span span = here(&test);
        Name name = take_word(&test, "a field's name");
        Node *entry = map_get(fields, name);
        Node *value = take_integer(&test, "an integer");
        finish(&test);
        if (!entry || entry_value(entry)->kind == NODE_METHOD)
            refuse(&test, span, arena_format("this constructor has no field `%s`", name), NULL);
        else if (entry->kids.count > 1)
            refuse(&test, span, arena_format("`%s` already has a value", name), NULL);
        else
            ast_add(entry, value);
    } while (remaining(&clause));
}

// Adds the rest of the list to a constructor. Only a struct or an object must name every field.
static Node *take_fields(Cursor *in, Node *constructor, DefinitionKind kind) {
    Map fields = {0};
    while (remaining(in)) {
        if (is_form(peek(in, 0), "where when")) {
            if (kind != DEFINES_REPR)
                refuse(in, here(in), "only the constructors of a `repr` can fix their fields",
                       NULL);
            fix_fields(take_form(in), &fields);
            continue;
        }
        Node *entry = take_field(in);
        if (!entry && (kind == DEFINES_STRUCT || kind == DEFINES_OBJECT)) {
            expected(in, "a field, such as `name:type`");
            continue;
        }
        if (!entry) {
            Node *type = take_type(in);
            Name name = hidden_name(constructor->name, constructor->kids.count + 1);
            entry = ast_named(NODE_ENTRY, type->span, name, NODES(type));
        }
        if (entry->name)
            map_put(&fields, entry->name, entry);
        ast_add(constructor, entry);
    }
    return constructor;
}

static Node *constructor_for(Cursor *in, const Node *name) {
    if (name->name != intern("pair") || !name->span.source->is_library)
        check_bindable(in, name->span, name->name);
    return named(NODE_CONSTRUCTOR, name->span, name->name);
}

// name, or (name field...)
static Node *take_constructor(Cursor *in, DefinitionKind kind) {
    bool has_fields = is_kind(peek(in, 0), DATUM_LIST);
    Cursor fields = has_fields ? inside(in, take(in)) : (Cursor){0};
    Node *name = take_named(has_fields ? &fields : in, NODE_NAME, "a constructor");
    map_put(&in->state->constructors, name->name, name);
    return take_fields(&fields, constructor_for(in, name), kind);
}

static Node *read_data_type(Cursor *in, DefinitionKind kind) {
    Node *type = take_type_heading(in, kind);
    take_declarations(in, type);
    if (accept_external(in) || remaining(in) == 0)
        return type;
    if (kind == DEFINES_STRUCT || kind == DEFINES_OBJECT)
        return ast_add(type, take_fields(in, constructor_for(in, type), kind));
    // A repr's constructors may have one more pair of parentheses around them all.
    bool is_wrapped = remaining(in) == 1 && is_kind(head_of(peek(in, 0)), DATUM_LIST);
    Cursor wrapped = kind == DEFINES_REPR && is_wrapped ? inside(in, take(in)) : (Cursor){0};
    for (Cursor *legs = remaining(&wrapped) ? &wrapped : in; remaining(legs);)
        ast_add(type, take_constructor(legs, kind));
    return type;
}

Node *read_struct(Cursor *in) {
    return read_data_type(in, DEFINES_STRUCT);
}

Node *read_union(Cursor *in) {
    return read_data_type(in, DEFINES_UNION);
}

Node *read_repr(Cursor *in) {
    return read_data_type(in, DEFINES_REPR);
}

Node *read_object(Cursor *in) {
    return read_data_type(in, DEFINES_OBJECT);
}

Node *read_exception(Cursor *in) {
    Node *type = take_type_heading(in, DEFINES_EXCEPTIONS);
    if (type->kids.count)
        refuse(in, kid(type, 0)->span, "an exception cannot have type variables", NULL);
    if (!type->definition->is_boxed)
        refuse(in, type->span, "an exception is always boxed", NULL);
    map_put(&in->state->constructors, type->name, type);
    return ast_add(type, take_fields(in, constructor_for(in, type), DEFINES_EXCEPTIONS));
}
