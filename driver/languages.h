// The languages, as the driver knows them: one table, with a row for each.
#pragma once

#include "base/program.h"
#include "base/run.h"
#include "base/tree/type_text.h"
#include "driver/generators/generators.h"
#include "driver/repl/dialect.h"

typedef struct Language {
    const char *name;
    const char *extension; // without the dot
    int stage;
    Node *(*parse)(const Source *source);
    void (*evaluate)(Node *program, Run *run); // the reference interpreter
    const Pipeline *pipeline;                  // NULL if the stage is not in this build
    const TypeNotation *type_notation;         // NULL if it has no static types
    Generator *generate;
    const Dialect *dialect;             // for the REPL
    const struct PictureKind *pictures; // the explorer's, beyond those that all have; or NULL
} Language;

extern const Language LANGUAGES[];
extern const int LANGUAGE_COUNT;

// Assembly has no passes and no reference interpreter: the machine defines what it means.
static inline bool is_assembly(const Language *language) {
    return language->pipeline && language->pipeline->count == 0;
}
