// How a program starts: its initialisers run in order, and then its main.
//
//     (def (main.main args) 0)   =>   ... (call __exit (call main (vector "file.bitc")))
#include "base/tree/children.h"
#include "stages/5-bitc/resolve/resolve.h"

#include <string.h>

// A program with no main is only checked, so not even its initialisers run. The REPL's do.
static void stop_at_once(Resolver *resolver, Span span) {
    if (span.source->is_entry)
        return;
    Node *stop = NODE(NODE_CALL, span, prelude_use(resolver, "__exit", span), ast_integer(span, 0));
    Node *program = NODE(NODE_BLOCK, resolver->program->span, stop);
    FOR_EACH (Node *, item, resolver->program->kids)
        ast_add(program, item);
    resolver->program = program;
}

// Its one argument is a vector that holds the name of the program's file.
void add_entry_point(Resolver *resolver, const Source *source) {
    const Module *interface = map_get(&resolver->interfaces, intern("bitc.main"));
    Variable *entry = interface ? scope_find(&interface->exported.values, intern("main")) : NULL;
    Span span = {source, 0, 0};
    if (!entry || map_get(&resolver->undefined, entry)) {
        stop_at_once(resolver, span);
        return;
    }
    FOR_EACH (Node *, item, resolver->program->kids)
        if (item->kind == NODE_LET_REC &&
            without_annotation(let_binder(kid(item, 0)))->variable == entry)
            span = let_binder(kid(item, 0))->span;
    if (span.source->is_entry) // the REPL calls main only when it is asked to
        return;
    Buffer *name = NEW(Buffer);
    buffer_add(name, strrchr(source->path, '/') ? strrchr(source->path, '/') + 1 : source->path);
    Node *arguments =
        ast_named(NODE_ARRAY, span, intern("vector"), NODES(ast_leaf(NODE_STRING, span)));
    kid(arguments, 0)->string = name;
    ast_add(resolver->program, NODE(NODE_CALL, span, prelude_use(resolver, "__exit", span),
                                    NODE(NODE_CALL, span, ast_use(entry, span), arguments)));
}
