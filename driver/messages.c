// Complaints, and the quoting of users' text inside them.
#include "driver/messages.h"

#include "base/source/text.h"
#include "base/status.h"

#include <errno.h>
#include <string.h>

int complain(int status, const char *hint, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error = diagnostic_new(SEVERITY_ERROR, (Span){0}, arena_vformat(format, arguments));
    va_end(arguments);
    error->hint = hint;
    fflush(stdout);
    diagnostic_print(stderr, error);
    return status;
}

const char *did_you_mean(const char *word, const char *otherwise) {
    return word ? arena_format("did you mean `%s`?", word) : otherwise;
}

int finish_output(int status) {
    errno = 0;
    if ((fflush(stdout) == 0 && !ferror(stdout)) || status == STATUS_UNWRITABLE)
        return status;
    return complain(STATUS_UNWRITABLE, NULL, "cannot write the output%s%s", errno ? ": " : "",
                    errno ? strerror(errno) : "");
}

const char *printable_line(const char *text) {
    Buffer out = {0};
    text_add_printable(&out, text, strlen(text));
    return buffer_text(&out);
}

int width_of(const char *text) {
    return text_count_characters(text, strlen(text));
}

const char *shell_quote(const char *text) {
    static const char SAFE[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./:,@";
    if (*text && text[strspn(text, SAFE)] == '\0')
        return text;
    Buffer out = {0};
    for (; *text; text++) {
        if (*text == '\'')
            buffer_add(&out, "'\\''");
        else
            buffer_add_char(&out, *text);
    }
    return arena_format("'%s'", buffer_text(&out));
}

const char *shell_path(const char *path) {
    return shell_quote(*path == '-' ? arena_format("./%s", path) : path);
}

const char *plural(long long count) {
    return count == 1 ? "" : "s";
}
