// Prints a tree as S-expressions. A node that fits goes on one line; any other keeps its heading
// on the first line and gives each remaining child a line of its own.
//
//     (let half
//       (function (x)
//         (if (<. x 0) ...
#include "base/source/float_text.h"
#include "base/source/quote.h"
#include "base/support/map.h"
#include "base/tree/ast.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { WIDTH = 80, DEEPEST_INDENT = 60 };

typedef struct Printer {
    Buffer *out;
    const Node *abridged; // the block whose library declarations are left out, if any
    Map labels;           // Variable -> how it is printed
    Map namesakes;        // Name -> how many variables so far have it
    Spans *origins;       // of the lines, if they are wanted
} Printer;

// The first variable called x prints as x, the second as x.2, and so on.
static const char *variable_label(Printer *printer, const Variable *variable) {
    char *label = map_get(&printer->labels, variable);
    if (!label) {
        int *count = map_get(&printer->namesakes, variable->name);
        if (!count)
            map_put(&printer->namesakes, variable->name, count = NEW(int));
        label = ++*count == 1 ? arena_format("%s", variable->name)
                              : arena_format("%s.%d", variable->name, *count);
        map_put(&printer->labels, variable, label);
    }
    return label;
}

// A record's shape shows its labels: {x y}.
static const char *shape_label(const Shape *shape) {
    if (shape->kind != SHAPE_RECORD)
        return shape->name;
    Buffer out = {0};
    for (int i = 0; i < shape->field_count; i++)
        buffer_printf(&out, "%s%s", i ? " " : "", shape->labels[i]);
    return arena_format("{%s}", buffer_text(&out));
}

// A name as the program has it, with its module before it and its marks after it.
static const char *written_name(const Node *node) {
    Marks marks = node->marks;
    if (node->qualifier)
        return arena_format("%s.%s", node->qualifier, node->name);
    if (!marks.is_mutable && !marks.is_exported)
        return node->name;
    const char *export_mark = marks.is_opaque ? "-" : marks.is_exported ? "*" : "";
    return arena_format("%s%s%s", node->name, marks.is_mutable ? "!" : "", export_mark);
}

static const char *unresolved_binder(const Node *binder) {
    static const char *const WORDS[] = {"infixl", "infixr", "infix"};
    Fixity fixity = binder->fixity;
    if (!fixity.priority)
        return written_name(binder);
    return arena_format("(%s %d %s)", WORDS[fixity.associativity], fixity.priority, binder->name);
}

// The whole text of a node that needs no parentheses, or NULL.
static const char *atom(Printer *printer, const Node *node) {
    switch (node->kind) {
    case NODE_FLOAT:
        return node->number == 0 && signbit(node->number) ? "-0"
                                                          : intern(float_text(node->number).text);
    case NODE_BOOLEAN: return node->truth ? "true" : "false";
    case NODE_WORD:
    case NODE_INTEGER: return arena_format("%" PRId64, node->integer);
    case NODE_BIG_INTEGER: return node->text;
    case NODE_CHARACTER: return quote_character((int32_t)node->integer);
    case NODE_LIST: return node->text ? quote_text(node->text) : NULL;
    case NODE_CONSTRUCT: return node->kids.count ? NULL : shape_label(node->shape);
    case NODE_STRING: return quote_bytes(node->string->bytes, node->string->length);
    case NODE_WILDCARD: return "_";
    case NODE_MAKE: return node->kids.count ? NULL : node->leg->name;
    case NODE_LABEL: return arena_format("#%s", node->name);
    case NODE_TYPE_VARIABLE: return node->name;
    case NODE_TYPE_NAME: return node->kids.count ? NULL : written_name(node);
    case NODE_NAME:
        return node->variable ? variable_label(printer, node->variable) : written_name(node);
    case NODE_BINDER:
        return node->variable ? variable_label(printer, node->variable) : unresolved_binder(node);
    default: return NULL;
    }
}

static const char *exact_head(const Node *node, const char *word) {
    static const char *const ACCESSES[] = {"int8",   "uint8", "int16",  "uint16", "int32",
                                           "uint32", "word",  "single", "double", "reference"};
    switch (node->kind) {
    case NODE_MAKE: return arena_format("%s %s", word, node->leg->name);
    case NODE_ARRAY:
    case NODE_SIZE_OF:
    case NODE_CONSTRAINT: return node->name ? node->name : word;
    case NODE_PROVIDE: return arena_format("%s %s", word, quote_text(node->text));
    case NODE_MODULE:
    case NODE_THEORY:
    case NODE_MEMBER:
    case NODE_CLASS: return node->name ? arena_format("%s %s", word, node->name) : word;
    case NODE_LOAD:
    case NODE_STORE: return arena_format("%s-%s", word, ACCESSES[node->access]);
    case NODE_COPY:
    case NODE_CLEAR: return arena_format("%s %" PRId64, word, node->integer);
    case NODE_NEW:
    case NODE_FRAME: return arena_format("%s %s", word, node->map->name);
    case NODE_STATIC: return arena_format("%s %s", word, node->constant->name);
    default: return word;
    }
}

static const char *head(Printer *printer, const Node *node) {
    const char *word = node_kind_word(node->kind);
    switch (node->kind) {
    case NODE_PRIMITIVE: return PRIMITIVE_INFO[node->primitive].name;
    case NODE_UNARY:
    case NODE_OUTPUT:
    case NODE_BINARY: return node->name;
    case NODE_TYPE_NAME: return written_name(node);
    case NODE_FAIL:
    case NODE_NATIVE: return arena_format("%s %s", word, quote_text(node->text));
    case NODE_IMPORT:
        return arena_format("%s %s%s%s", word, quote_text(node->text), node->name ? " as " : "",
                            node->name ? node->name : "");
    case NODE_CONSTRUCT: return shape_label(node->shape);
    case NODE_HAS_SHAPE: return arena_format("%s %s", word, shape_label(node->shape));
    case NODE_FIELD: return arena_format("%s %" PRId64, word, node->integer);
    case NODE_GET_LABEL:
    case NODE_SET_LABEL: return arena_format("%s #%s", word, node->name);
    case NODE_ENTRY: return arena_format("%s:", node->name ? node->name : "_");
    case NODE_EXPOSE:
    case NODE_DATA_TYPE:
    case NODE_CONSTRUCTOR:
    case NODE_CONSTRUCTOR_PATTERN:
    case NODE_TYPE_ALIAS: return arena_format("%s %s", word, written_name(node));
    case NODE_RECORD: return node->is_open ? "partial-record" : word;
    case NODE_LEAVE:
    case NODE_EXIT:
        return arena_format("%s %s", word,
                            node->variable ? variable_label(printer, node->variable) : node->name);
    case NODE_CALL:
    case NODE_CALL_CLOSURE: return node->is_tail ? arena_format("tail-%s", word) : word;
    default: return exact_head(node, word);
    }
}

const char *ast_label(const Node *node) {
    Printer printer = {0};
    const char *text = atom(&printer, node);
    return text ? text : head(&printer, node);
}

// How many children belong on the first line, even when the node is broken over several.
static int heading_count(const Node *node) {
    switch (node->kind) {
    case NODE_FUNCTION: return node->kids.count - 1;
    case NODE_CATCH: return node->kids.count - 2;
    case NODE_CASE: return node->kids.count - 1;
    case NODE_LABELLED:
    case NODE_SWITCH:
    case NODE_SET:
    case NODE_MATCH:
    case NODE_ARM:
    case NODE_CLOSURE:
    case NODE_CALL_CLOSURE:
    case NODE_IF:
    case NODE_WHILE:
    case NODE_LET:
    case NODE_BIND:
    case NODE_ASSIGN:
    case NODE_CALL: return 1;
    default: return 0;
    }
}

// The columns left after putting the node on one line; negative if it does not fit.
static int room_after(Printer *printer, const Node *node, int room) {
    const char *text = atom(printer, node);
    if (text)
        return room - (int)strlen(text);
    if (node->kind == NODE_BLOCK && node->kids.count > 1)
        return -1;
    room -= (int)strlen(head(printer, node)) + 2;
    for (int i = 0; i < node->kids.count && room >= 0; i++)
        room = room_after(printer, kid(node, i), room - 1);
    return room;
}

static void start_line(Printer *printer, int indent, Span origin) {
    buffer_printf(printer->out, "\n%*s", indent, "");
    if (printer->origins)
        PUSH(*printer->origins, origin);
}

static void print(Printer *printer, const Node *node, int indent) {
    Buffer *out = printer->out;
    const char *text = atom(printer, node);
    if (text) {
        buffer_add(out, text);
        return;
    }
    size_t start = out->length;
    bool fits = room_after(printer, node, WIDTH - indent) >= 0;
    int inner = indent < DEEPEST_INDENT ? indent + 2 : indent;
    buffer_printf(out, "(%s", head(printer, node));
    int first = 0;
    if (node->kind == NODE_FUNCTION) {
        for (buffer_add(out, " ("); first < heading_count(node); first++) {
            buffer_add(out, first ? " " : "");
            print(printer, kid(node, first), inner);
        }
        buffer_add(out, ")");
    }
    for (int i = first; i < node->kids.count; i++) {
        if (node == printer->abridged && span_is_in_library(kid(node, i)->span)) {
            if (i == 0 || !span_is_in_library(kid(node, i - 1)->span)) {
                start_line(printer, inner, (Span){0});
                buffer_add(out, "; the standard library is left out");
            }
        } else if (fits || i < heading_count(node)) {
            buffer_add(out, " ");
            int column = indent + (int)(out->length - start);
            print(printer, kid(node, i), fits ? 0 : column < DEEPEST_INDENT ? column : inner);
        } else {
            start_line(printer, inner, kid(node, i)->span);
            print(printer, kid(node, i), inner);
        }
    }
    buffer_add(out, ")");
}

void ast_list(Buffer *out, const Node *tree, bool has_library, Spans *origins) {
    bool is_abridged = !has_library && tree->kind == NODE_BLOCK;
    if (origins)
        PUSH(*origins, tree->kind == NODE_BLOCK ? (Span){0} : tree->span);
    print(&(Printer){.out = out, .abridged = is_abridged ? tree : NULL, .origins = origins}, tree,
          0);
    buffer_add(out, "\n");
}

void ast_print(Buffer *out, const Node *tree) {
    ast_list(out, tree, true, NULL);
}

void ast_print_without_library(Buffer *out, const Node *tree) {
    ast_list(out, tree, false, NULL);
}
