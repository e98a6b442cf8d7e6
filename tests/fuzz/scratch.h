// The scratch folder: fuzzed text is saved there, and its imports reach nothing outside it.
#pragma once

#include "base/source/source.h"

#include <stdint.h>
#include <sys/stat.h>

void scratch_open(const char *folder, const char *extension);

// Writes the bytes to a file in the folder, and reads it back as `ladder` would.
const Source *scratch_save(const uint8_t *bytes, size_t length);

// Like `stat` and `source_read`, but no file exists outside the folder.
int scratch_stat(const char *path, struct stat *status);
Source *scratch_read(const char *path);

// The build includes this header, with this switch, ahead of the one file that opens imports.
#ifdef CONFINE_IMPORTS
#define stat(path, status) scratch_stat(path, status)
#define source_read scratch_read
#endif
