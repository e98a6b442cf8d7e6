#include "tests/fuzz/scratch.h"

#include "base/support/arena.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *prefix, *input_path;

void scratch_open(const char *folder, const char *extension) {
    mkdir(folder, 0777); // any failure that matters shows when the first input is saved
    prefix = arena_format("%s/", folder);
    input_path = arena_format("%sfuzzed.%s", prefix, extension);
}

const Source *scratch_save(const uint8_t *bytes, size_t length) {
    remove(input_path); // some file systems flush a file that is overwritten
    FILE *file = fopen(input_path, "wb");
    bool is_saved = file && fwrite(bytes, 1, length, file) == length;
    const Source *source = file && fclose(file) == 0 && is_saved ? source_read(input_path) : NULL;
    if (!source) {
        perror(input_path);
        abort();
    }
    return source;
}

// The folder holds no links, so the only ways out are an absolute path and `..`.
static bool is_reachable(const char *path) {
    if (strncmp(path, prefix, strlen(prefix)) == 0 && !strstr(path + strlen(prefix), ".."))
        return true;
    errno = ENOENT;
    return false;
}

int scratch_stat(const char *path, struct stat *status) {
    return is_reachable(path) ? stat(path, status) : -1;
}

Source *scratch_read(const char *path) {
    return is_reachable(path) ? source_read(path) : NULL;
}
