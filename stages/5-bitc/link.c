// Linking.
//
// Takes the modules of one file. Guarantees a block of every module that the program needs: the
// prelude first, each interface before whatever imports it, and the file's own modules last.
//
//     import stack   =>   (block (module bitc.prelude ...) (module stack ...) (module ...))
//
// The interface `a.b` is the file a.b.bitc, or a/b.bitc. What it proclaims may be provided by the
// program, or by any other file in its folder or in a folder that -I names.
#include "base/exact/children.h"
#include "base/source/search_path.h"
#include "stages/2-v/import/files.h"
#include "stages/5-bitc/passes.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

extern const LibraryFile bitc_library_files[];

typedef struct Linker {
    Files files;
    Map interfaces; // Name -> its MODULE
    Map linked;     // the identity of each file that has been dealt with
    Nodes modules;
} Linker;

static void link_modules(Linker *linker, Node *file);

// Files are found beside a place, so this makes one in a folder.
static Span place_in(const char *folder) {
    return (Span){source_from_text(arena_format("%s/", folder), ""), 0, 0};
}

static const Source *find_near(Files *files, const char *name, Span place) {
    char *nested = arena_copy(name, strlen(name));
    for (char *dot; (dot = strchr(nested, '.'));)
        *dot = '/';
    const Source *source = find_file_beside(files, name, place);
    return source ? source : find_file_beside(files, nested, place);
}

static const Source *find_interface(Files *files, const Node *import) {
    if (strncmp(import->text, "bitc.", strlen("bitc.")) == 0)
        return find_library_file(files, import->text);
    const Source *source = find_near(files, import->text, import->span);
    FOR_EACH (const char *, folder, *search_path())
        source = source ? source : find_near(files, import->text, place_in(folder));
    return source;
}

static void report_missing(const Node *import) {
    Diagnostic *error = error_at(import->span, "cannot find the interface `%s`", import->text);
    Suggestion suggestion = {.word = import->text};
    for (const LibraryFile *file = bitc_library_files; file->path; file++)
        suggestion_consider(&suggestion,
                            arena_copy(file->path, strlen(file->path) - strlen(".bitc")));
    if (suggestion.best)
        add_hint(error, "did you mean `%s`?", suggestion.best);
    else
        add_hint(error, "put `%s.bitc` beside this file, or name its folder with -I", import->text);
}

static void link_file(Linker *linker, const Source *source, Node *file, Span place) {
    if (!enter_file(&linker->files, source, place))
        return;
    map_put(&linker->linked, file_identity(source), (void *)source);
    file = file ? file : linker->files.program->parse(source);
    if (file)
        link_modules(linker, file);
    leave_file(&linker->files);
}

static void link_interface(Linker *linker, const Node *import) {
    Name name = intern(import->text);
    if (map_get(&linker->interfaces, name))
        return;
    int errors_before = error_count();
    const Source *source = find_interface(&linker->files, import);
    if (source)
        link_file(linker, source, NULL, import->span);
    if (error_count() > errors_before || map_get(&linker->interfaces, name))
        return;
    if (source)
        error_at(import->span, "`%s` does not hold the interface `%s`", source->path, name);
    else
        report_missing(import);
}

static void link_modules(Linker *linker, Node *file) {
    FOR_EACH (Node *, module, file->kids) {
        FOR_EACH (const Node *, item, module->kids)
            if (item->kind == NODE_IMPORT || item->kind == NODE_PROVIDE)
                link_interface(linker, item);
        if (module->truth && map_get(&linker->interfaces, module->name))
            error_at(module->span, "there is already an interface `%s`", module->name);
        else if (module->truth)
            map_put(&linker->interfaces, module->name, module);
        PUSH(linker->modules, module);
    }
}

// ---- Providers in other files ----

// With no name, whether they provide anything of the interface.
static bool provide(Nodes modules, Name interface, Name name) {
    FOR_EACH (const Node *, module, modules)
        FOR_EACH (const Node *, item, module->kids)
            for (int i = 0; item->kind == NODE_PROVIDE && i < item->kids.count; i++)
                if (intern(item->text) == interface && (!name || kid(item, i)->name == name))
                    return true;
    return false;
}

static bool lacks_provider(const Linker *linker, const Node *interface) {
    FOR_EACH (const Node *, item, interface->kids) {
        const Node *declared = item->kind == NODE_FORALL ? last_kid(item) : item;
        if (declared->kind == NODE_PROCLAIM &&
            !provide(linker->modules, interface->name, proclaimed_binder(declared)->name))
            return true;
    }
    return !provide(linker->modules, interface->name, NULL);
}

// Whether the text says `provide NAME`. Only such a file is worth parsing.
static bool says_provide(const char *text, Name interface) {
    while ((text = strstr(text, "provide"))) {
        text += strlen("provide");
        const char *name = text + strspn(text, " \t\n");
        if (strncmp(name, interface, strlen(interface)) == 0 &&
            strchr(" \t\n", name[strlen(interface)]))
            return true;
    }
    return false;
}

static int is_program_file(const struct dirent *entry) {
    const char *dot = strrchr(entry->d_name, '.');
    return entry->d_name[0] != '.' && dot && strcasecmp(dot, ".bitc") == 0;
}

static void try_provider(Linker *linker, const Node *interface, const char *name, Span place) {
    static const char *const AS_WRITTEN[] = {"", NULL};
    Program scratch = {0};
    const Source *source =
        find_file_beside(&(Files){&scratch, .extensions = AS_WRITTEN}, name, place);
    if (!source || map_get(&linker->linked, file_identity(source)) ||
        !says_provide(source->text, interface->name) ||
        says_provide(source->text, intern("bitc.main")))
        return;
    PUSH(linker->files.program->imports, source);
    link_file(linker, source, NULL, interface->span);
}

static void search_folder(Linker *linker, const Node *interface, const char *folder) {
    struct dirent **entries = NULL;
    int count = lacks_provider(linker, interface)
                    ? scandir(*folder ? folder : ".", &entries, is_program_file, alphasort)
                    : 0;
    for (int i = 0; i < count; i++) {
        if (lacks_provider(linker, interface))
            try_provider(linker, interface, entries[i]->d_name,
                         *folder ? place_in(folder) : interface->span);
        free(entries[i]);
    }
    free(entries);
}

static void link_providers(Linker *linker) {
    FOR_EACH (const Node *, module, linker->modules) {
        const char *path = module->span.source->path, *slash = strrchr(path, '/');
        if (!module->truth || module->span.source->is_library)
            continue;
        search_folder(linker, module,
                      arena_copy(path, slash ? (size_t)(slash - path) + (slash == path) : 0));
        FOR_EACH (const char *, folder, *search_path())
            search_folder(linker, module, folder);
    }
}

void bitc_link(Program *program) {
    static const char *const EXTENSIONS[] = {".bitc", NULL};
    Node *file = program->tree;
    Linker linker = {
        .files = {.program = program, .library = bitc_library_files, .extensions = EXTENSIONS}};
    link_file(&linker, find_library_file(&linker.files, "bitc.prelude"), NULL, file->span);
    link_file(&linker, program->source, file, file->span);
    int own_end = linker.modules.count;
    link_providers(&linker);

    // The program's own modules go after the providers, which cannot import them.
    program->tree = ast_leaf(NODE_BLOCK, file->span);
    for (int is_own = 0; is_own <= 1; is_own++)
        FOR_EACH (Node *, module, linker.modules)
            if (is_own == (module_index < own_end && !module->truth))
                ast_add(program->tree, module);
}
