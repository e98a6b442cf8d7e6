// Every program in a folder is a test, except in folders named `lib`, which hold modules for tests
// to import, and in hidden ones.
#include "driver/testing/discovery.h"

#include "base/status.h"
#include "base/support/map.h"
#include "base/support/name.h"
#include "driver/files.h"
#include "driver/messages.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct Search {
    Words found;
    Map visited; // links can lead round in a circle, and arguments can overlap
} Search;

static bool is_first_visit(Search *search, const char *identity) {
    Name key = intern(identity);
    if (map_get(&search->visited, key))
        return false;
    map_put(&search->visited, key, search);
    return true;
}

static int complain_of(const char *path) {
    return complain(STATUS_UNREADABLE, NULL, "cannot read `%s`: %s", path, strerror(errno));
}

static int search_entry(Search *search, const char *path);

static int search_folder(Search *search, const char *path) {
    DIR *folder = opendir(path);
    if (!folder)
        return complain_of(path);
    const char *separator = path[strlen(path) - 1] == '/' ? "" : "/";
    Words entries = {0};
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (entry->d_name[0] != '.' && strcmp(entry->d_name, "lib") != 0)
            PUSH(entries, arena_format("%s%s%s", path, separator, entry->d_name));
    closedir(folder);
    sort_words(entries);
    int status = 0;
    for (int i = 0; i < entries.count && status == 0; i++)
        status = search_entry(search, entries.items[i]);
    return status;
}

// A broken link with a program's name is kept, to fail as a test that cannot be read.
static int search_entry(Search *search, const char *path) {
    struct stat file;
    if (stat(path, &file) == 0 && S_ISDIR(file.st_mode)) {
        const char *identity =
            arena_format("%ju:%ju", (uintmax_t)file.st_dev, (uintmax_t)file.st_ino);
        return is_first_visit(search, identity) ? search_folder(search, path) : 0;
    }
    if (language_of_path(path) && is_first_visit(search, path))
        PUSH(search->found, path);
    return 0;
}

static int search_place(Search *search, const char *path) {
    struct stat file;
    if (stat(path, &file) != 0)
        return complain_of(path);
    if (!S_ISDIR(file.st_mode) && !language_of_path(path))
        return complain(STATUS_USAGE, "name the test's program, or its folder",
                        "`%s` is not a program", path);
    return search_entry(search, path);
}

static int compare_by_folder(const void *left, const void *right) {
    const char *one = *(const char *const *)left, *other = *(const char *const *)right;
    int order = compare_folders(one, other);
    return order ? order : strcmp(one, other);
}

int find_tests(Words places, const char *filter, Words *paths) {
    Search search = {0};
    FOR_EACH (const char *, place, places) {
        int status = search_place(&search, place);
        if (status)
            return status;
    }
    if (search.found.count == 0)
        return complain(STATUS_UNREADABLE, "a test is a program beside its NAME.out or NAME.err",
                        "found no tests in `%s`%s", places.items[0],
                        places.count > 1 ? " or the other places" : "");
    FOR_EACH (const char *, path, search.found)
        if (!filter || strstr(path, filter))
            PUSH(*paths, path);
    if (paths->count == 0)
        return complain(STATUS_UNREADABLE, NULL, "found %d test%s, but none has `%s` in its path",
                        search.found.count, plural(search.found.count), filter);
    qsort(paths->items, (size_t)paths->count, sizeof *paths->items, compare_by_folder);
    return 0;
}
