// Steps through the items of a list. After an error each function still gives something of the
// right kind, so that its caller need not check; only a definition's first error is reported.
#pragma once

#include "grammars/bitc/data.h"
#include "grammars/common/build.h"

#include <string.h>

enum { LONGEST_QUOTE = 40 };

typedef struct Cursor {
    BitcReader *state;
    Span span; // of the whole list
    Span end;  // of what follows the last item
    Data items;
    int next;
} Cursor;

static inline Cursor inside(const Cursor *outer, const Datum *list) {
    Span closer = {list->span.source, list->span.end - 1, list->span.end};
    return (Cursor){outer->state, list->span, closer, list->items, 0};
}

static inline int remaining(const Cursor *in) {
    return in->items.count - in->next;
}

// Past the end it is NULL, which each of the tests below accepts.
static inline const Datum *peek(const Cursor *in, int ahead) {
    return ahead < remaining(in) ? in->items.items[in->next + ahead] : NULL;
}

static inline bool is_kind(const Datum *datum, DatumKind kind) {
    return datum && datum->kind == kind;
}

static inline bool is_literal(const Datum *datum, NodeKind kind) {
    return datum && datum->literal && datum->literal->kind == kind;
}

static inline bool is_integer(const Datum *datum) {
    return is_literal(datum, NODE_INTEGER) || is_literal(datum, NODE_BIG_INTEGER);
}

// `words` has a space between each word and the next.
static inline bool is_among(Name name, const char *words) {
    size_t length = strlen(name);
    for (const char *at = strstr(words, name); at; at = strstr(at + 1, name))
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return true;
    return false;
}

static inline bool is(const Datum *datum, const char *words) {
    return (is_kind(datum, DATUM_WORD) || is_kind(datum, DATUM_SIGN)) &&
           is_among(datum->name, words);
}

static inline const Datum *head_of(const Datum *datum) {
    return is_kind(datum, DATUM_LIST) && datum->items.count ? datum->items.items[0] : NULL;
}

static inline bool is_form(const Datum *datum, const char *words) {
    return is(head_of(datum), words);
}

static inline bool holds(Data items, const char *words) {
    FOR_EACH (const Datum *, item, items)
        if (is(item, words))
            return true;
    return false;
}

// Whether the next two items are like `list(int32)`, with no space before the parenthesis.
static inline bool at_touching_list(const Cursor *in) {
    return is_kind(peek(in, 1), DATUM_LIST) && peek(in, 0)->span.end == peek(in, 1)->span.start;
}

// From `start` to the last item that was taken.
static inline Span since(const Cursor *in, Span start) {
    return in->next ? span_join(start, in->items.items[in->next - 1]->span) : start;
}

static inline Span here(const Cursor *in) {
    return remaining(in) ? peek(in, 0)->span : in->end;
}

// Whether an error may be reported now. No other will be, until the next definition.
static inline bool may_refuse(const Cursor *in) {
    bool is_first = !in->state->has_refused && !reader_has_given_up(&in->state->reader);
    in->state->has_refused = true;
    return is_first;
}

static inline void refuse(const Cursor *in, Span span, const char *message, const char *hint) {
    if (may_refuse(in))
        error_at(span, "%s", message)->hint = hint;
}

static inline const char *describe(Span span) {
    const char *text = span_text(span);
    if (!*text)
        return "the end of the file";
    if (strlen(text) <= LONGEST_QUOTE && !strchr(text, '\n'))
        return arena_format("`%s`", text);
    return strchr("({", text[0]) ? arena_format("`%c`", text[0]) : "something else";
}

// Reports the next item, and passes over it.
static inline void expected(Cursor *in, const char *what) {
    if (may_refuse(in) && !is_kind(peek(in, 0), DATUM_MISTAKE))
        error_at(here(in), "expected %s, but found %s", what, describe(here(in)));
    in->next += remaining(in) > 0;
}

// There must be a next item.
static inline const Datum *take(Cursor *in) {
    return in->items.items[in->next++];
}

static inline bool accept(Cursor *in, const char *words) {
    bool is_there = is(peek(in, 0), words);
    in->next += is_there;
    return is_there;
}

static inline void expect(Cursor *in, const char *word) {
    if (!accept(in, word))
        expected(in, arena_format("`%s`", word));
}

static inline void finish(Cursor *in) {
    if (remaining(in))
        expected(in, describe(in->end));
}

static inline Cursor take_list(Cursor *in, const char *what) {
    if (is_kind(peek(in, 0), DATUM_LIST))
        return inside(in, take(in));
    expected(in, what);
    return (Cursor){in->state, in->span, in->end, {0}, 0};
}

// Goes into the next item, a list, and past the word that starts it.
static inline Cursor take_form(Cursor *in) {
    Cursor form = inside(in, take(in));
    form.next++;
    return form;
}

static inline void skip_documentation(Cursor *in) {
    in->next += is_literal(peek(in, 0), NODE_STRING);
}

static inline Name take_word(Cursor *in, const char *what) {
    if (is_kind(peek(in, 0), DATUM_WORD))
        return take(in)->name;
    expected(in, what);
    return intern("?");
}

// A word, or words with dots between them.
static inline bool is_path(const Datum *datum) {
    while (is_kind(datum, DATUM_MEMBER))
        datum = datum->operand;
    return is_kind(datum, DATUM_WORD);
}

static inline void spell_path(Buffer *text, const Datum *path) {
    if (path->operand) {
        spell_path(text, path->operand);
        buffer_add_char(text, '.');
    }
    buffer_add(text, path->name);
}

static inline Name take_path(Cursor *in, const char *what) {
    if (!is_path(peek(in, 0)))
        return take_word(in, what);
    Buffer text = {0};
    spell_path(&text, take(in));
    return intern(buffer_text(&text));
}

static inline Node *named(NodeKind kind, Span span, Name name) {
    return ast_named(kind, span, name, (Nodes){0});
}

static inline Node *take_named(Cursor *in, NodeKind kind, const char *what) {
    Span span = here(in);
    return named(kind, span, take_path(in, what));
}

static inline Node *take_integer(Cursor *in, const char *what) {
    if (is_integer(peek(in, 0)))
        return take(in)->literal;
    expected(in, what);
    return ast_integer(in->span, 0);
}

// Reads `a, b, c` as (a, (b, c)). The first part has been taken.
static inline Node *take_pairs(Cursor *in, Node *first, Node *(*take_part)(Cursor *),
                               Node *(*pair)(Span, Node *, Node *)) {
    Nodes parts = NODES(first);
    while (accept(in, ","))
        parts = append(parts, take_part(in));
    finish(in);
    Node *rest = POP(parts);
    while (parts.count) {
        Node *part = POP(parts);
        rest = pair(parts.count ? span_join(part->span, rest->span) : in->span, part, rest);
    }
    return rest;
}
