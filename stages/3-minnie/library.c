// The standard library.
//
// Takes the declarations of one file. Guarantees that a block of the library's comes before them.
//
//     evaluate write 1 end
//     =>  (block (let seq ...) (let bindseq ...) ...) (evaluate (call write 1))
#include "stages/2-v/import/files.h"
#include "stages/3-minnie/passes.h"

#include <stdio.h>
#include <stdlib.h>

extern const LibraryFile minnie_library_files[];

static const char *const EXTENSIONS[] = {".minnie", NULL};

void minnie_add_library(Program *program) {
    Files files = {.program = program, .library = minnie_library_files, .extensions = EXTENSIONS};
    Node *library = program->parse(find_library_file(&files, "prelude"));
    if (!library)
        return;
    Node *file = program->tree;
    program->tree = NODE(NODE_BLOCK, file->span, library);
    FOR_EACH (Node *, declaration, file->kids)
        ast_add(program->tree, declaration);
}

Variable *library_function(const Node *resolved_tree, const char *name) {
    Name wanted = intern(name);
    FOR_EACH (Node *, definition, kid(resolved_tree, 0)->kids)
        if (variable_of(definition)->name == wanted)
            return variable_of(definition);
    fprintf(stderr, "internal error: the library does not define `%s`\n", name);
    abort();
}
