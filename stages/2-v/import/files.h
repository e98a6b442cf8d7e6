// Finding and reading the files that a program imports, on disk or in the built-in library.
#pragma once

#include "base/program.h"
#include "base/source/diagnostic.h"
#include "base/support/embedded.h"
#include "base/support/map.h"

// make/library.mk makes a table of these from each stage's library/ folder.
typedef EmbeddedFile LibraryFile;

typedef struct Files {
    Program *program;
    const LibraryFile *library;
    const char *const *extensions; // tried in turn after a name; the last is NULL
    Map sources;                   // the Name of a path -> its Source, once it has been read
    VECTOR(const Source *) open;   // the files being imported now, the program first
} Files;

// Each of these two gives NULL if it finds no such file, and adds a file that it reads for the
// first time to the program's imports.
const Source *find_library_file(Files *files, const char *name);

// Looks beside the file that `place` is in. If the file is there but cannot be read, this also
// records an error.
const Source *find_file_beside(Files *files, const char *name, Span place);

Diagnostic *report_missing_file(const Files *files, const char *name, Span place);

// The same for every path that leads to one file.
Name file_identity(const Source *source);

// Notes that a file's own imports are being followed. If they already are, by whatever path,
// or if the chain of imports is too long, this records an error and gives false.
bool enter_file(Files *files, const Source *source, Span place);
void leave_file(Files *files);
