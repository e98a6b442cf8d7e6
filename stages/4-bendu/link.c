// Linking.
//
// Takes the tree of one file. Guarantees a block of files, in the order that they run: each module
// comes once, after all that it imports, and the program comes last. The `text` of every import
// becomes the path of one of those files.
//
//     import "shapes"; area(2)
//     =>  (block (block (let-group area ...)) (block (import "shapes.bendu") (call area 2)))
#include "stages/2-v/import/files.h"
#include "stages/4-bendu/passes.h"

#include <string.h>

#define EXTENSION ".bendu"

extern const LibraryFile bendu_library_files[];

typedef struct Linker {
    Files files;
    Map linked;  // the identity of a file -> its Source, once it has been dealt with
    Node *block; // of the files so far
} Linker;

// ---- Finding a module ----

static const char *const *extensions_for(const char *name) {
    static const char *const AS_WRITTEN[] = {"", NULL}, *const EITHER[] = {EXTENSION, "", NULL};
    const char *dot = strrchr(name, '.');
    return dot && strcmp(dot, EXTENSION) == 0 ? AS_WRITTEN : EITHER;
}

static const char *without_dot_folder(const char *name) {
    while (strncmp(name, "./", 2) == 0)
        name += 1 + strspn(name + 1, "/");
    return name;
}

static const char *name_in_library(const char *name) {
    name = without_dot_folder(name);
    return strncmp(name, "lib/", 4) == 0 ? name + 4 : name;
}

static void report_missing_module(const Files *files, const Node *import) {
    Diagnostic *error = report_missing_file(files, import->text, import->span);
    Suggestion suggestion = {
        .word = arena_format("%s%s", name_in_library(import->text), files->extensions[0])};
    for (const LibraryFile *file = files->library; file->path; file++)
        suggestion_consider(&suggestion, file->path);
    if (suggestion.best)
        add_hint(error, "%s; did you mean the library's `%s`?", error->hint, suggestion.best);
    else
        add_hint(error, "%s, and the library has no such module", error->hint);
}

static const Source *find_module(Files *files, const Node *import) {
    const char *name = without_dot_folder(import->text);
    files->extensions = extensions_for(name);
    int errors_before = error_count();
    const Source *beside = find_file_beside(files, name, import->span);
    if (beside || error_count() > errors_before)
        return beside;
    const Source *source = find_library_file(files, name_in_library(name));
    if (!source)
        report_missing_module(files, import);
    return source;
}

// ---- Putting the files in order ----

static void add_file(Linker *linker, Node *file);

// Gives the Source that stands for this file, which may have come by another path before.
static const Source *link_module(Linker *linker, const Source *source, Span place) {
    Name identity = file_identity(source);
    const Source *earlier = map_get(&linker->linked, identity);
    if (earlier)
        return earlier;
    if (enter_file(&linker->files, source, place)) {
        Node *file = linker->files.program->parse(source);
        if (file)
            add_file(linker, file);
        leave_file(&linker->files);
        map_put(&linker->linked, identity, (void *)source);
    }
    return source;
}

static void add_file(Linker *linker, Node *file) {
    FOR_EACH (Node *, item, file->kids) {
        const Source *source = item->kind == NODE_IMPORT ? find_module(&linker->files, item) : NULL;
        if (source)
            item->text = link_module(linker, source, item->span)->path;
    }
    ast_add(linker->block, file);
}

void bendu_link(Program *program) {
    Node *file = program->tree;
    Linker linker = {.files = {.program = program, .library = bendu_library_files},
                     .block = ast_leaf(NODE_BLOCK, file->span)};
    enter_file(&linker.files, program->source, file->span);
    add_file(&linker, file);
    program->tree = linker.block;
}
