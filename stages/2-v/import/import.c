// Imports.
//
// Takes the tree of one file. Guarantees one block that starts with the standard library, ends with
// an expression, and has each import replaced by the declarations of the file that it names.
//
//     import "twice"; double 4
//     =>  (let id ...) ... (let double ...) (call double 4)
#include "base/source/diagnostic.h"
#include "stages/2-v/import/files.h"
#include "stages/2-v/passes.h"

// A file is copied each time it is imported. If each of n files imports the next one twice, that
// makes 2^n copies, so there are limits.
enum { MOST_IMPORTS = 10000, MOST_IMPORTED_BYTES = MAX_SOURCE_BYTES };

extern const LibraryFile v_library_files[];

static const char *const EXTENSIONS[] = {"", ".vl", ".v", NULL};

typedef struct Importer {
    Files files;
    Map is_faulty; // the Sources whose errors have been reported
    int imports, bytes;
    bool has_given_up;
} Importer;

static void add_items(Importer *importer, Node *block, Nodes items);

static bool ends_with_expression(const Node *file) {
    NodeKind kind = file->kids.count ? last_kid(file)->kind : NODE_LET;
    return kind != NODE_LET && kind != NODE_LET_REC && kind != NODE_TYPE_ALIAS &&
           kind != NODE_IMPORT;
}

static bool is_within_limits(Importer *importer, const Source *source, Span place) {
    importer->imports++;
    importer->bytes += source->length;
    if (importer->imports <= MOST_IMPORTS && importer->bytes <= MOST_IMPORTED_BYTES)
        return true;
    add_hint(error_at(place, "the program imports more than %d files or %d MB", MOST_IMPORTS,
                      MOST_IMPORTED_BYTES >> 20),
             "a file counts each time it is imported");
    importer->has_given_up = true;
    return false;
}

static void add_library(Importer *importer, Node *block, const Source *source, Span place) {
    Node *file = importer->files.program->parse(source);
    if (file && ends_with_expression(file))
        add_note(error_at(last_kid(file)->span,
                          "a library holds only declarations, but this is an expression"),
                 place, "the file is imported here");
    else if (file)
        add_items(importer, block, file->kids);
}

static const Source *find_import(Files *files, const Node *import) {
    int errors_before = error_count();
    const Source *source = import->span.source->is_library
                               ? find_library_file(files, import->text)
                               : find_file_beside(files, import->text, import->span);
    if (!source && error_count() == errors_before)
        report_missing_file(files, import->text, import->span);
    return source;
}

static void add_import(Importer *importer, Node *block, const Node *import) {
    const Source *source = find_import(&importer->files, import);
    if (!source || map_get(&importer->is_faulty, source) ||
        !is_within_limits(importer, source, import->span) ||
        !enter_file(&importer->files, source, import->span))
        return;
    int errors_before = error_count();
    add_library(importer, block, source, import->span);
    if (error_count() > errors_before)
        map_put(&importer->is_faulty, source, importer);
    leave_file(&importer->files);
}

static void expand_imports(Node *node, void *importer) {
    if (node->kind != NODE_BLOCK) {
        ast_visit_kids(node, expand_imports, importer);
        return;
    }
    Nodes items = node->kids;
    node->kids = (Nodes){0};
    add_items(importer, node, items);
}

static void add_items(Importer *importer, Node *block, Nodes items) {
    FOR_EACH (Node *, item, items) {
        if (item->kind != NODE_IMPORT) {
            expand_imports(item, importer);
            ast_add(block, item);
        } else if (!importer->has_given_up) {
            add_import(importer, block, item);
        }
    }
}

void v_import(Program *program) {
    Node *file = program->tree;
    if (!ends_with_expression(file)) {
        Span end = {program->source, file->span.end, file->span.end};
        add_hint(error_at(end, "expected an expression, but found the end of the file"),
                 "a program ends with the expression whose value it prints");
        return;
    }
    Importer importer = {
        .files = {.program = program, .library = v_library_files, .extensions = EXTENSIONS}};
    enter_file(&importer.files, program->source, file->span);
    program->tree = ast_leaf(NODE_BLOCK, file->span);
    add_library(&importer, program->tree, find_library_file(&importer.files, "prelude"),
                file->span);
    add_items(&importer, program->tree, file->kids);
}
