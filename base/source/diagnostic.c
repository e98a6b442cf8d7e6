// Keeps the diagnostics that passes record. diagnostic_print.c shows them.
#include "base/source/diagnostic.h"

static Diagnostics recorded;
static int recorded_errors;

// Sets `text` to the formatted arguments of the function that it stands in.
#define FORMAT_ARGUMENTS(text, format)                                                             \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    const char *text = arena_vformat(format, arguments);                                           \
    va_end(arguments)

Diagnostic *diagnostic_new(Severity severity, Span span, const char *message) {
    Diagnostic *diagnostic = NEW(Diagnostic);
    *diagnostic = (Diagnostic){.severity = severity, .span = span, .message = message};
    return diagnostic;
}

Diagnostic *error_at(Span span, const char *format, ...) {
    FORMAT_ARGUMENTS(message, format);
    recorded_errors++;
    PUSH(recorded, diagnostic_new(SEVERITY_ERROR, span, message));
    return LAST(recorded);
}

Diagnostic *warning_at(Span span, const char *format, ...) {
    FORMAT_ARGUMENTS(message, format);
    PUSH(recorded, diagnostic_new(SEVERITY_WARNING, span, message));
    return LAST(recorded);
}

void add_hint(Diagnostic *diagnostic, const char *format, ...) {
    FORMAT_ARGUMENTS(hint, format);
    diagnostic->hint = hint;
}

void add_note(Diagnostic *diagnostic, Span span, const char *format, ...) {
    FORMAT_ARGUMENTS(message, format);
    while (diagnostic->note)
        diagnostic = diagnostic->note;
    diagnostic->note = diagnostic_new(SEVERITY_NOTE, span, message);
}

int error_count(void) {
    return recorded_errors;
}

static bool precedes(const Diagnostic *a, const Diagnostic *b) {
    return a->span.source == b->span.source && a->span.start < b->span.start;
}

// Passes record in nearly the right order, which suits an insertion sort.
Diagnostics diagnostics_take(void) {
    Diagnostics taken = recorded;
    for (int i = 1; i < taken.count; i++) {
        for (Diagnostic **next = taken.items + i; next > taken.items && precedes(next[0], next[-1]);
             next--) {
            Diagnostic *earlier = next[0];
            next[0] = next[-1];
            next[-1] = earlier;
        }
    }
    recorded = (Diagnostics){0};
    recorded_errors = 0;
    return taken;
}
