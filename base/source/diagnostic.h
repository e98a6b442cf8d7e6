// Errors and warnings. Passes record them here and carry on; the driver prints them.
//
//     shapes.bella:3:7: error: `widht` is not declared
//         3 | print widht * 2;
//           |       ^~~~~
//     hint: did you mean `width`?
#pragma once

#include "base/source/source.h"

#include <stdio.h>

enum { MOST_ERRORS_SHOWN = 20 };

typedef enum Severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

typedef struct Diagnostic {
    Severity severity;
    Span span;
    const char *message;
    const char *hint;        // how to put it right, or NULL
    struct Diagnostic *note; // another place that explains this one, or NULL
} Diagnostic;

typedef VECTOR(Diagnostic *) Diagnostics;

// Each records a diagnostic and gives it back, so that a hint or a note can be added.
Diagnostic *error_at(Span span, const char *format, ...) PRINTF_LIKE(2);
Diagnostic *warning_at(Span span, const char *format, ...) PRINTF_LIKE(2);

void add_hint(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2);
void add_note(Diagnostic *diagnostic, Span span, const char *format, ...) PRINTF_LIKE(3);

// How many errors are recorded and not yet taken.
int error_count(void);

// Hands over everything recorded, in the order of the text, and starts afresh.
Diagnostics diagnostics_take(void);

// A diagnostic that is not recorded, such as a run-time error.
Diagnostic *diagnostic_new(Severity severity, Span span, const char *message);

void diagnostic_print(FILE *stream, const Diagnostic *diagnostic);

// Prints the first few, and says how many more there are.
void diagnostics_print(FILE *stream, Diagnostics diagnostics);
