// Natives for input, the environment and the end of the program, and the one for arrays.
#include "base/natives/tables.h"

#include <stdlib.h>
#include <string.h>

DEFINE_NATIVE(array_length) {
    return arguments[0];
}

DEFINE_NATIVE(at_end_of_input) {
    return foreign_integer(host->peek_byte() < 0);
}

// The next line without its LF or CR LF. At the end of the input it is empty.
DEFINE_NATIVE(read_line) {
    size_t length = 0, capacity = 128;
    char *line = host->allocate(capacity);
    for (int byte = host->read_byte(); byte >= 0 && byte != '\n'; byte = host->read_byte()) {
        if (byte == '\r' && host->peek_byte() == '\n')
            continue;
        if (length == capacity) {
            capacity *= 2;
            line = memcpy(host->allocate(capacity), line, length);
        }
        line[length++] = (char)byte;
    }
    return foreign_string(line, length);
}

// A variable's value, or NULL. No variable's name holds `=` or NUL, which getenv would misread.
static const char *variable_named(const ForeignHost *host, ForeignString name) {
    const char *text = foreign_c_string(host, name);
    return strcspn(text, "=") == name.length ? getenv(text) : NULL;
}

DEFINE_NATIVE(has_variable) {
    return foreign_integer(variable_named(host, arguments[0].string) != NULL);
}

DEFINE_NATIVE(get_variable) {
    const char *value = variable_named(host, arguments[0].string);
    return value ? foreign_string(value, strlen(value)) : foreign_string("", 0);
}

DEFINE_NATIVE(exit_program) {
    host->exit((int)(arguments[0].integer & 0xFF));
    return foreign_integer(0);
}

const Foreign SYSTEM_NATIVES[] = {
    {"arrayLength", array_length, FOREIGN_INT, {FOREIGN_ARRAY}},
    {"atEndOfInput", at_end_of_input, FOREIGN_BOOL, {0}},
    {"readLine", read_line, FOREIGN_STRING, {0}},
    {"hasEnv", has_variable, FOREIGN_BOOL, {FOREIGN_STRING}},
    {"getEnv", get_variable, FOREIGN_STRING, {FOREIGN_STRING}},
    {"exit", exit_program, FOREIGN_UNIT, {FOREIGN_INT}},
    {0},
};
