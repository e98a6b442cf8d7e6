// Finds the lines of C that a trace's addresses stand for.
#pragma once

#include "base/support/vector.h"
#include "driver/crashes/trace.h"

typedef VECTOR(CodePlace) CodePlaces;

// Says where this program's file is, in case the system will not.
void lines_come_from(const char *program_path);

// The project's own frames, inlined ones too, innermost first. A file is named from the top of the
// repository. There are none if the build found no libbacktrace.
CodePlaces lines_of(const Trace *trace);
