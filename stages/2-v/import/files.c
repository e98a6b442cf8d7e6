// Imported files: where they are, and whether they go round in a circle.
#include "stages/2-v/import/files.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#define LIBRARY_FOLDER "<library>/"

enum { DEEPEST_IMPORT = 1000 };

static const Source *remember(Files *files, Source *source) {
    map_put(&files->sources, source->path, source);
    PUSH(files->program->imports, source);
    return source;
}

static const Source *open_library_file(Files *files, Name path) {
    const Source *known = map_get(&files->sources, path);
    if (known)
        return known;
    for (const LibraryFile *file = files->library; file->path; file++) {
        if (strcmp(file->path, path + strlen(LIBRARY_FOLDER)) == 0) {
            Source *source = source_from_text(path, file->text);
            source->is_library = true;
            return remember(files, source);
        }
    }
    return NULL;
}

const Source *find_library_file(Files *files, const char *name) {
    const Source *source = NULL;
    for (const char *const *extension = files->extensions; *extension && !source; extension++)
        source =
            open_library_file(files, intern(arena_format(LIBRARY_FOLDER "%s%s", name, *extension)));
    return source;
}

static Name path_beside(const Source *importer, const char *name, const char *extension) {
    const char *slash = strrchr(importer->path, '/');
    int folder_length = slash && name[0] != '/' ? (int)(slash + 1 - importer->path) : 0;
    return intern(arena_format("%.*s%s%s", folder_length, importer->path, name, extension));
}

static const Source *open_file(Files *files, Name path, Span place) {
    const Source *known = map_get(&files->sources, path);
    if (known)
        return known;
    Source *source = source_read(path);
    if (source)
        return remember(files, source);
    if (errno == EFBIG)
        error_at(place, "`%s` is too large: a source file may hold %d MB", path,
                 MAX_SOURCE_BYTES >> 20);
    else
        error_at(place, "cannot read `%s`: %s", path, strerror(errno));
    return NULL;
}

// A folder may share a library's name, and a pipe or a device might never end.
static bool is_regular_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? S_ISREG(status.st_mode) : errno == EACCES;
}

static Name with_upper_case_extension(Name path) {
    char *copy = arena_copy(path, strlen(path)), *dot = strrchr(copy, '.');
    for (char *at = dot && !strchr(dot, '/') ? dot : NULL; at && *at; at++)
        *at = (char)toupper((unsigned char)*at);
    return intern(copy);
}

static const Source *find_known_file(const Files *files, Name path) {
    FOR_EACH (const Source *, known, files->program->known_files)
        if (known->path == path)
            return known;
    return NULL;
}

const Source *find_file_beside(Files *files, const char *name, Span place) {
    const Source *source = NULL;
    for (const char *const *extension = files->extensions; *extension && !source; extension++) {
        Name path = path_beside(place.source, name, *extension);
        if (place.source->is_library)
            source = open_library_file(files, path);
        else if (find_known_file(files, path))
            return find_known_file(files, path);
        else if (is_regular_file(path))
            return open_file(files, path, place);
        else if (is_regular_file(with_upper_case_extension(path)))
            return open_file(files, with_upper_case_extension(path), place);
    }
    return source;
}

Diagnostic *report_missing_file(const Files *files, const char *name, Span place) {
    Buffer tried = {0};
    for (const char *const *extension = files->extensions; *extension; extension++)
        buffer_printf(&tried, "%s`%s`",
                      !tried.length  ? ""
                      : extension[1] ? ", "
                                     : " or ",
                      path_beside(place.source, name, *extension));
    Diagnostic *error = error_at(place, "cannot find `%s` to import", name);
    add_hint(error, "there is no file %s", buffer_text(&tried));
    return error;
}

Name file_identity(const Source *source) {
    struct stat status;
    if (source->is_library || stat(source->path, &status) != 0)
        return intern(source->path);
    return intern(arena_format("<%ju:%ju>", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino));
}

static bool is_same_file(const Source *a, const Source *b) {
    return a->length == b->length && file_identity(a) == file_identity(b);
}

static void report_cycle(const Files *files, int first, Span place) {
    const char *path = files->open.items[first]->path;
    Buffer chain = {0};
    for (int i = first; i < files->open.count; i++)
        buffer_printf(&chain, "%s -> ", files->open.items[i]->path);
    add_hint(error_at(place, "this import makes a cycle: %s%s", buffer_text(&chain), path),
             "move what the files share into a library of its own");
}

bool enter_file(Files *files, const Source *source, Span place) {
    if (files->open.count > DEEPEST_IMPORT) {
        error_at(place, "imports are nested more than %d deep", DEEPEST_IMPORT);
        return false;
    }
    FOR_EACH (const Source *, open, files->open) {
        if (is_same_file(open, source)) {
            report_cycle(files, open_index, place);
            return false;
        }
    }
    PUSH(files->open, source);
    return true;
}

void leave_file(Files *files) {
    files->open.count--;
}
