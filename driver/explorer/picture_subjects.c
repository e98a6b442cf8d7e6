// Finds what there is to picture: the declarations and functions that the user wrote.
#include "base/tree/children.h"
#include "driver/explorer/picture.h"

#include <string.h>

Program program_before(const Exploration *exploration, const char *pass) {
    Compilation compilation = exploration_start(exploration);
    compilation_run_through(&compilation, find_pass(exploration->language->pipeline, pass) - 1);
    return compilation.program;
}

// Before names are resolved, each module is a node within the program's block.
static bool is_group(const Node *node) {
    return node->kind == NODE_BLOCK || node->kind == NODE_LET_REC || node->kind == NODE_LET_GROUP ||
           node->kind == NODE_DATA_TYPES || node->kind == NODE_MODULE;
}

static void find_declarations(const Exploration *exploration, Node *node, Nodes *found) {
    if (is_group(node)) {
        FOR_EACH (Node *, member, node->kids)
            find_declarations(exploration, member, found);
    } else if (explored_line(exploration, node->span)) {
        PUSH(*found, node);
    }
}

Nodes own_declarations(const Exploration *exploration, Node *tree) {
    Nodes found = {0};
    find_declarations(exploration, tree, &found);
    return found;
}

const char *declaration_name(const Node *declaration) {
    if (declaration->kind == NODE_DATA_TYPE || declaration->kind == NODE_TYPE_ALIAS)
        return declaration->name;
    if (declaration->kind == NODE_LET) {
        const Node *pattern = let_binder(declaration);
        if (pattern->kind == NODE_ANNOTATED)
            pattern = kid(pattern, 0);
        if (pattern->kind == NODE_BINDER)
            return pattern->variable ? pattern->variable->name : pattern->name;
    }
    return arena_format("line-%d", span_line(declaration->span));
}

// A symbol ends in a number that depends on the rest of the program: fib.12.
static const char *function_name(const Function *function) {
    return arena_copy(function->symbol, strcspn(function->symbol, "."));
}

void draw_functions(Gallery *gallery, const IrProgram *program, Layout layout,
                    void (*draw)(Picture *picture, const Exploration *exploration,
                                 Function *function)) {
    int count = program->functions.count;
    for (int i = 1; i <= count; i++) {
        Function *function = program->functions.items[i % count];
        if (i < count && !explored_line(gallery->exploration, function->span))
            continue;
        Picture *picture = picture_new(gallery, function_name(function), function->span, layout);
        if (picture)
            draw(picture, gallery->exploration, function);
    }
}
