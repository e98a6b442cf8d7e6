// A whole file: its version, its modules, and the forms that join them to interfaces. Those forms
// need no parentheses, so one ends at a list or at a word that starts another.
#include "grammars/bitc/readers.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define BLOCK_DEFINITIONS                                                                          \
    "boxed unboxed opaque struct union repr object exception trait instance proclaim"
#define TOP_LEVEL_WORDS "import provide module interface " BLOCK_DEFINITIONS

enum { NEWEST_MINOR_VERSION = 11 };

// `bitc version 0.11`, after its first word.
static void read_version(Cursor *in) {
    expect(in, "version");
    const Datum *version = peek(in, 0);
    const char *text = is_literal(version, NODE_STRING) ? buffer_text(version->literal->string)
                                                        : span_text(here(in));
    const char *minor = text + strspn(text, "0123456789");
    size_t digits = minor > text && *minor == '.' ? strspn(++minor, "0123456789") : 0;
    if (digits == 0 || (minor[digits] && strcmp(minor + digits, "+") != 0))
        expected(in, "a version, such as `0.11`");
    else if (take(in) && (strtol(text, NULL, 10) || strtol(minor, NULL, 10) > NEWEST_MINOR_VERSION))
        refuse(in, version->span, "this version of BitC is newer than Ladder knows",
               "Ladder takes version 0.11, and those before it");
}

static bool at_listed_name(const Cursor *in) {
    return is_path(peek(in, 0)) && !is(peek(in, 0), TOP_LEVEL_WORDS);
}

static Node *expose(Span span, Name public_name, Node *binder) {
    return ast_named(NODE_EXPOSE, span, public_name, NODES(binder));
}

// name, or local = public. With no spaces, the scanner has taken `local=public` for one word.
static Node *take_import_name(Cursor *in) {
    Node *binder = take_binder(in, "a name to import");
    Name public_name = binder->name;
    const char *equals = strchr(public_name, '=');
    if (accept(in, "=")) {
        public_name = take_word(in, "the name that the interface gives it");
    } else if (equals && equals > public_name && isalnum((unsigned char)equals[-1]) &&
               isalpha((unsigned char)equals[1])) {
        binder->name = intern_bytes(public_name, (size_t)(equals - public_name));
        check_bindable(in, binder->span, binder->name);
        public_name = intern(equals + 1);
    }
    return expose(since(in, binder->span), public_name, binder);
}

static Node *take_interface_name(Cursor *in, NodeKind kind) {
    Node *node = ast_leaf(kind, here(in));
    node->text = take_path(in, "the name of an interface");
    if (strchr(node->text, '/'))
        refuse(in, node->span, "the name of an interface cannot have `/` in it",
               "join its parts with dots");
    return node;
}

static void read_import(Cursor *in, Node *module) {
    Node *import = take_interface_name(in, NODE_IMPORT);
    ast_add(module, import);
    if (accept(in, "as"))
        import->name = take_word(in, "a name for the interface");
    else
        while (at_listed_name(in) || (import->kids.count && accept(in, ",")))
            ast_add(import, take_import_name(in));
}

// `provide interface name...`, or `provide alias interface name...`, which imports it too.
static void read_provide(Cursor *in, Node *module) {
    bool has_alias = is_kind(peek(in, 0), DATUM_WORD) && is_kind(peek(in, 1), DATUM_MEMBER);
    Name alias = has_alias ? take(in)->name : NULL;
    Node *provide = take_interface_name(in, NODE_PROVIDE);
    if (module->truth)
        refuse(in, provide->span, "an interface cannot provide another", NULL);
    if (alias) {
        ast_add(module, named(NODE_IMPORT, provide->span, alias));
        last_kid(module)->text = provide->text;
    } else if (!at_listed_name(in)) {
        expected(in, "the names that this module provides");
    }
    while (at_listed_name(in) || (provide->kids.count && accept(in, ",")))
        ast_add(provide, take_named(in, NODE_NAME, "a name to provide"));
    ast_add(module, provide);
}

// (use alias.name (alias.name as local)...)
static void read_use(Cursor *in, Node *module) {
    do {
        bool is_renamed = is_kind(peek(in, 0), DATUM_LIST);
        Cursor renaming = is_renamed ? inside(in, take(in)) : (Cursor){0};
        Cursor *from = is_renamed ? &renaming : in;
        const Datum *path = peek(from, 0);
        if (!is_kind(path, DATUM_MEMBER)) {
            expected(from, "a name from an interface, such as `io.stdout`");
            return;
        }
        Name public_name = take_path(from, "a name from an interface");
        Node *binder = named(NODE_BINDER, path->span, path->name);
        if (is_renamed) {
            expect(from, "as");
            binder = take_binder(from, "a new name");
            finish(from);
        }
        ast_add(module, expose(path->span, public_name, binder));
    } while (remaining(in));
}

static bool at_forward_declaration(const Cursor *in) {
    return is(peek(in, is(peek(in, 0), REPRESENTATIONS)), "struct union repr");
}

// `unboxed struct name('a) external`. With anything more, it is block syntax.
static void read_forward_declaration(Cursor *in, Node *module) {
    Span start = here(in);
    Name representation = is(peek(in, 0), REPRESENTATIONS) ? take(in)->name : intern("boxed");
    Name word = take(in)->name;
    Node *type = take_type_heading(in, word == intern("struct")  ? DEFINES_STRUCT
                                       : word == intern("union") ? DEFINES_UNION
                                                                 : DEFINES_REPR);
    set_representation(type, representation);
    if (accept(in, "external") && at_listed_name(in))
        take(in);
    if ((at_listed_name(in) || is_kind(peek(in, 0), DATUM_BRACES)) && may_refuse(in))
        report_block_syntax(start);
    ast_add(module, type);
}

static void read_listed_item(Cursor in, Node *module) {
    if (accept(&in, "import"))
        read_import(&in, module);
    else if (accept(&in, "provide"))
        read_provide(&in, module);
    else if (accept(&in, "use"))
        read_use(&in, module);
    else if (accept(&in, "declare"))
        return;
    else
        ast_add(module, read_definition(&in));
    finish(&in);
}

static void read_bare_item(Cursor *in, Node *module) {
    if (accept(in, "import"))
        read_import(in, module);
    else if (accept(in, "provide"))
        read_provide(in, module);
    else if (at_forward_declaration(in))
        read_forward_declaration(in, module);
    else if (is(peek(in, 0), BLOCK_DEFINITIONS) && may_refuse(in))
        report_block_syntax(take(in)->span);
    else if (is(peek(in, 0), "bitc module interface"))
        refuse(in, take(in)->span, "this is out of place",
               "a file has a version, and then modules, an interface, or just definitions");
    else
        expected(in, "a definition in parentheses");
}

static bool at_item(const Cursor *in) {
    const Datum *head = head_of(peek(in, 0));
    return is(peek(in, 0), "import provide") ||
           (is_kind(head, DATUM_WORD) && find_form(DEFINITION_FORMS, head->name));
}

// Each item may have an error of its own. After one outside parentheses, skips to the next item.
static void read_item(Cursor *in, Node *module) {
    in->state->has_refused = false;
    if (is_kind(peek(in, 0), DATUM_LIST)) {
        read_listed_item(inside(in, take(in)), module);
        return;
    }
    read_bare_item(in, module);
    while (in->state->has_refused && remaining(in) && !at_item(in))
        take(in);
}

// `interface name { item... }`, or `module name { item... }`, whose name may be left out.
static Node *take_module(Cursor *in) {
    in->state->has_refused = false;
    Node *module = ast_leaf(NODE_MODULE, here(in));
    module->truth = is(take(in), "interface");
    if (module->truth || is_path(peek(in, 0))) {
        module->span = here(in);
        module->name = take_path(in, "the interface's name");
    }
    skip_documentation(in);
    if (!is_kind(peek(in, 0), DATUM_BRACES)) {
        expected(in, "`{`");
        return module;
    }
    for (Cursor body = inside(in, take(in)); remaining(&body);)
        read_item(&body, module);
    return module;
}

// What is typed at the REPL may end with an expression.
static bool at_final_expression(const Cursor *in) {
    return in->span.source->is_entry && !at_item(in) && !is(peek(in, 0), TOP_LEVEL_WORDS) &&
           !is_form(peek(in, 0), "import provide use declare");
}

static void read_final_expression(Cursor *in, Node *module) {
    in->state->has_refused = false;
    Node *expression = take_expression(in);
    ast_add(module, NODE(NODE_EVALUATE, expression->span, expression));
    if (remaining(in))
        expected(in, "nothing more after an expression");
    in->next = in->items.count;
}

Node *read_file_of(BitcReader *state, Span span, Data items) {
    Node *file = ast_leaf(NODE_BLOCK, span);
    if (state->is_lost || reader_has_given_up(&state->reader))
        return file;
    Cursor in = {state, span, {span.source, span.end, span.end}, items, 0};
    if (accept(&in, "bitc")) {
        read_version(&in);
    } else if (is_form(peek(&in, 0), "bitc")) {
        Cursor form = take_form(&in);
        read_version(&form);
        finish(&form);
    }
    // Items that are outside every module make one of their own.
    Node *implicit = ast_leaf(NODE_MODULE, span);
    while (remaining(&in)) {
        if (is(peek(&in, 0), "module interface"))
            ast_add(file, take_module(&in));
        else if (at_final_expression(&in))
            read_final_expression(&in, implicit);
        else
            read_item(&in, implicit);
    }
    return implicit->kids.count || file->kids.count == 0 ? ast_add(file, implicit) : file;
}
