// Generates a program from a seed, and writes and removes its files.
#include "driver/fuzzing/specimen.h"

#include "base/source/text.h"
#include "driver/checking/difference.h"
#include "driver/files.h"

#include <errno.h>
#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

Specimen specimen_generate(const Language *language, uint64_t seed, int number,
                           const char *folder) {
    const char *name = arena_format("%s_seed%" PRIu64 "_%05d", language->extension, seed, number);
    const char *module = arena_format("lib/%s.%s", name, language->extension);
    Random random = {seed};
    random.state = random_next(&random) ^ (uint64_t)number;
    random.state = random_next(&random);
    return (Specimen){arena_format("%s/%s.%s", folder, name, language->extension),
                      arena_format("%s/%s.in", folder, name), arena_format("%s/%s", folder, module),
                      language->generate(&random, module)};
}

static bool write_new(const char *path, Buffer contents) {
    Buffer old = {0};
    if (contents.length == 0)
        return true;
    if (!read_file(path, contents.length, &old))
        return errno == ENOENT && write_file(path, contents);
    errno = EEXIST;
    return same_bytes(old, contents);
}

bool specimen_write(const Specimen *specimen) {
    if (specimen->text.module.length)
        mkdir(path_folder(specimen->module_path), 0777); // if this fails, so will the write
    return write_new(specimen->path, specimen->text.program) &&
           write_new(specimen->input_path, specimen->text.input) &&
           write_new(specimen->module_path, specimen->text.module);
}

void specimen_remove(const Specimen *specimen) {
    unlink(specimen->path);
    unlink(specimen->input_path);
    unlink(specimen->module_path);
}
