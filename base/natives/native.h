// The table of natives: the C functions that a program calls as @@"name"(arguments). The static
// checks, the interpreters and the runtime all use this one table. It holds the built-in natives,
// and then those of each --native file.
#pragma once

#include "base/native_interface.h"
#include "base/run.h"

// The native with this name, or NULL.
const Foreign *foreign_named(const char *name);

int foreign_parameter_count(const Foreign *native);

// Calls a native; if it fails, the run ends with an error at `span`. Whatever the native gave,
// the result is a value of its type: a Bool is 0 or 1, an Int is wrapped to 63 bits, a Char is a
// Unicode scalar value and a String is valid UTF-8. That string is never part of an argument, so
// the caller may let a collector move those, but it lasts only until the next call.
ForeignValue foreign_call(const Foreign *native, const ForeignValue *arguments, Run *run,
                          Span span);

// Adds the natives of a shared library. Gives NULL, or the reason why it cannot be used.
const char *foreign_load(const char *path);
