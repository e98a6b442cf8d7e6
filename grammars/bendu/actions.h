// What the actions of Bendu's grammar build, and the rules that are easier to check than to parse.
#pragma once

#include "base/source/diagnostic.h"
#include "grammars/common/build.h"
#include "grammars/common/literals.h"

#include <string.h>

static inline Node *named(NodeKind kind, Span span, Span name, Nodes kids) {
    return ast_named(kind, span, span_name(name), kids);
}

static inline Node *marked(Node *node, Marks marks) {
    node->marks = marks;
    return node;
}

static inline Node *qualified(Span module, Span name) {
    Node *node = named(NODE_NAME, span_join(module, name), name, (Nodes){0});
    node->qualifier = span_name(module);
    return node;
}

// A node of another kind for the same name, which may be qualified.
static inline Node *recast(NodeKind kind, Span span, const Node *name, Nodes kids) {
    Node *node = ast_named(kind, span, name->name, kids);
    node->qualifier = name->qualifier;
    return node;
}

// A string that names a file or a C function.
static inline const char *name_in(const Node *string) {
    const char *text = buffer_text(string->string);
    if (strlen(text) != string->string->length)
        error_at(string->span, "this name cannot contain the character \\x0;");
    return text;
}

static inline Node *import(Span span, const Node *path, Name alias, Nodes exposed) {
    Node *node = ast_named(NODE_IMPORT, span, alias, exposed);
    node->text = name_in(path);
    return node;
}

static inline Node *expose(Span name, Span local_name) {
    return named(NODE_EXPOSE, name, name, NODES(word(NODE_BINDER, local_name)));
}

static inline Nodes add_to_file(Nodes items, Node *item) {
    if (item->kind == NODE_IMPORT && items.count && LAST(items)->kind != NODE_IMPORT)
        add_hint(error_at(item->span, "an import must come before everything else"),
                 "move it to the top of the file");
    return append(items, item);
}

static inline void report_round_fields(Span constructor, Span parenthesis) {
    add_hint(error_at(parenthesis, "a constructor's fields are declared in square brackets"),
             "write `%s[Int, String]`, or just `%s` if it has none", span_text(constructor),
             span_text(constructor));
}

static inline Node *annotate(Node *node, Node *type) {
    return type ? NODE(NODE_ANNOTATED, node->span, node, type) : node;
}

static inline Node *binding(Span span, Node *pattern, Nodes type_parameters, Node *value) {
    return ast_node(NODE_LET, span, append_all(NODES(pattern, value), type_parameters));
}

static inline Node *function(Span span, Nodes parameters, Node *result_type, Node *body) {
    return ast_node(NODE_FUNCTION, span, append(parameters, annotate(body, result_type)));
}

// Parentheses round one item only group it.
static inline Node *tuple(Span span, Nodes items) {
    if (items.count == 0)
        return ast_unit(span);
    return items.count == 1 ? items.items[0] : ast_construct(&TUPLE_SHAPE, span, items);
}

static inline Node *tuple_type(Span span, Nodes items) {
    if (items.count == 0)
        return ast_named(NODE_TYPE_NAME, span, intern("Unit"), items);
    return items.count == 1 ? items.items[0] : ast_node(NODE_TYPE_TUPLE, span, items);
}

static inline Node *block(Span span, Nodes items) {
    return items.count ? ast_node(NODE_BLOCK, span, items) : ast_unit(span);
}

// if a -> b | c -> d | e is (if a b (if c d e)). With no default, the results are thrown away.
static inline Node *conditional(Span span, Nodes branches, Node *fallback) {
    Node *rest = fallback ? fallback : ast_unit(span);
    while (branches.count) {
        Node *result = POP(branches);
        Node *test = POP(branches);
        if (!fallback)
            result = NODE(NODE_BLOCK, result->span, result, ast_unit(result->span));
        Span place = {span.source, branches.count ? test->span.start : span.start, span.end};
        rest = NODE(NODE_IF, place, test, result, rest);
    }
    return rest;
}

static inline Node *assignment(Span span, Node *target, Node *value) {
    if (target->kind == NODE_GET_LABEL)
        add_hint(error_at(target->span, "a record's field cannot be assigned to"),
                 "make a changed copy with `{record | %s: value}`", target->name);
    else if (target->kind != NODE_NAME && target->kind != NODE_INDEX && target->kind != NODE_SLICE)
        add_hint(error_at(target->span, "this cannot be assigned to"),
                 "`:=` changes a variable, an item `a!i` or a slice `a!i:j`");
    return NODE(NODE_ASSIGN, span, target, value);
}

static inline Node *slice(Span span, Node *array, Node *from, Node *to) {
    return NODE(NODE_SLICE, span, array, from ? from : ast_leaf(NODE_WILDCARD, span),
                to ? to : ast_leaf(NODE_WILDCARD, span));
}

static inline Node *native(Span span, const Node *name, Nodes arguments) {
    Node *node = ast_node(NODE_NATIVE, span, arguments);
    node->text = name_in(name);
    return node;
}

// The range is checked only once the sign is known, since the least Int has no positive twin.
static inline Node *number(Span span, Node *digits, bool is_negative) {
    if (digits->kind == NODE_FLOAT)
        return ast_float(span, is_negative ? -digits->number : digits->number);
    Node *node = is_negative ? negative_literal(span, digits) : digits;
    if (node->kind == NODE_BIG_INTEGER)
        add_hint(error_at(span, "this number does not fit in an Int"),
                 "an Int is from -4611686018427387904 to 4611686018427387903");
    return node;
}

static inline Node *record_pattern(Span span, Nodes entries, bool is_open) {
    Node *node = ast_node(NODE_RECORD, span, entries);
    node->is_open = is_open;
    return node;
}
