// Lists the edits that the shrinker may try.
#include "driver/fuzzing/edits.h"

#include "base/support/map.h"

#include <stdlib.h>
#include <string.h>

enum { GENERATIONS = 3, MOST_USES = 3 };

// The smallest values of the usual types, in the spellings that the languages have for them.
static const char *const LITERALS[] = {"0", "1", "[]", "true", "True", "'a'", "1.5", "()", "null"};

typedef struct Finder {
    const Source *source;
    Edits edits;
    Map uses; // Variable -> Nodes
} Finder;

static void add_edit(Finder *finder, Edit edit) {
    FOR_EACH (Replacement, replacement, edit.replacements)
        edit.saving += replacement.end - replacement.start - (int)strlen(replacement.text);
    if (edit.saving > 0)
        PUSH(finder->edits, edit);
}

static void replace(Finder *finder, int start, int end, const char *text) {
    Edit edit = {0};
    PUSH(edit.replacements, (Replacement){start, end, text});
    add_edit(finder, edit);
}

// Runs of lines: halves, then quarters, and so on; and every single line and pair of lines.
static void delete_lines(Finder *finder) {
    const Source *source = finder->source;
    int count = source->line_starts.count;
    for (int size = 1; size <= count; size *= 2)
        for (int first = 1; first + size - 1 <= count; first += size > 2 ? size : 1)
            replace(finder, source_line(source, first).start,
                    source_line(source, first + size - 1).end, "");
}

// A node's span leaves out the parentheses round it, and so perhaps one of an operand's pair.
static Span with_parentheses(Span span) {
    const char *text = span.source->text;
    int open = 0, unopened = 0;
    for (int i = span.start; i < span.end; i++) {
        open += (text[i] == '(') - (text[i] == ')');
        if (open < 0)
            open = 0, unopened++;
    }
    for (; unopened > 0 && span.start > 0 && text[span.start - 1] == '('; unopened--)
        span.start--;
    for (; open > 0 && text[span.end] == ')'; open--)
        span.end++;
    return span;
}

static bool is_ours(const Finder *finder, const Node *node) {
    return node->span.source == finder->source && node->span.end > node->span.start;
}

// Where the node ends, with a separator that follows it.
static int end_with_separator(Span span) {
    const char *text = span.source->text;
    int end = span.end + (int)strspn(text + span.end, " ");
    return text[end] && strchr(",;|", text[end]) ? end + 1 : span.end;
}

static void delete_node(Finder *finder, Span span) {
    const char *text = finder->source->text;
    replace(finder, span.start, end_with_separator(span), "");
    int start = span.start;
    while (start > 0 && text[start - 1] == ' ')
        start--;
    if (start > 0 && strchr(",;|", text[start - 1]))
        replace(finder, start - 1, span.end, "");
}

static void promote_descendants(Finder *finder, Span place, const Node *node, int generations) {
    FOR_EACH (const Node *, child, node->kids) {
        if (is_ours(finder, child) && child->kind != NODE_BINDER) {
            const char *text = span_text(with_parentheses(child->span));
            replace(finder, place.start, place.end, text);
            if (child->kids.count)
                replace(finder, place.start, place.end, arena_format("(%s)", text));
        }
        if (generations > 1)
            promote_descendants(finder, place, child, generations - 1);
    }
}

// Puts a declaration's value in place of each use of its name, and drops the declaration.
static void inline_variable(Finder *finder, const Node *let) {
    const Nodes *uses = variable_of(let) ? map_get(&finder->uses, variable_of(let)) : NULL;
    if (!uses || uses->count > MOST_USES || !is_ours(finder, kid(let, 1)))
        return;
    const char *value = arena_format("(%s)", span_text(with_parentheses(kid(let, 1)->span)));
    Edit edit = {0};
    PUSH(edit.replacements, (Replacement){let->span.start, end_with_separator(let->span), ""});
    FOR_EACH (const Node *, use, *uses) {
        if (use->span.start < LAST(edit.replacements).end)
            return;
        PUSH(edit.replacements, (Replacement){use->span.start, use->span.end, value});
    }
    add_edit(finder, edit);
}

static void note_uses(Node *node, void *context) {
    Finder *finder = context;
    if (node->kind == NODE_NAME && node->variable && is_ours(finder, node)) {
        Nodes *uses = map_get(&finder->uses, node->variable);
        if (!uses)
            map_put(&finder->uses, node->variable, uses = NEW(Nodes));
        PUSH(*uses, node);
    }
    ast_visit_kids(node, note_uses, finder);
}

static void visit(Node *node, void *context) {
    Finder *finder = context;
    ast_visit_kids(node, visit, finder);
    if (!is_ours(finder, node))
        return;
    Span span = with_parentheses(node->span);
    const char *text = finder->source->text;
    if (span.start > 0 && text[span.start - 1] == '(' && text[span.end] == ')') {
        replace(finder, span.start - 1, span.end + 1, span_text(span));
        delete_node(finder, (Span){span.source, span.start - 1, span.end + 1});
    }
    delete_node(finder, span);
    promote_descendants(finder, span, node, GENERATIONS);
    if (node->kind == NODE_LET)
        inline_variable(finder, node);
    for (int i = 0; i < COUNT_OF(LITERALS) && node->kind != NODE_BINDER; i++)
        replace(finder, span.start, span.end, LITERALS[i]);
}

static int by_saving(const void *left, const void *right) {
    const Edit *a = left, *b = right;
    Replacement x = a->replacements.items[0], y = b->replacements.items[0];
    if (a->saving != b->saving)
        return b->saving - a->saving;
    return x.start != y.start ? y.start - x.start : strcmp(x.text, y.text);
}

Edits find_edits(const Source *source, Nodes trees) {
    Finder finder = {.source = source};
    delete_lines(&finder);
    FOR_EACH (Node *, tree, trees) {
        note_uses(tree, &finder);
        visit(tree, &finder);
    }
    if (finder.edits.count)
        qsort(finder.edits.items, (size_t)finder.edits.count, sizeof(Edit), by_saving);
    return finder.edits;
}

const char *apply_edit(const Source *source, Edit edit) {
    Buffer edited = {0}, result = {0};
    int done = 0;
    FOR_EACH (Replacement, replacement, edit.replacements) {
        buffer_add_bytes(&edited, source->text + done, (size_t)(replacement.start - done));
        buffer_add(&edited, replacement.text);
        done = replacement.end;
    }
    buffer_add(&edited, source->text + done);
    for (const char *line = buffer_text(&edited); *line;) {
        size_t length = strcspn(line, "\n");
        if (strspn(line, " \t") < length)
            buffer_printf(&result, "%.*s\n", (int)length, line);
        line += length + (line[length] == '\n');
    }
    return buffer_text(&result);
}
