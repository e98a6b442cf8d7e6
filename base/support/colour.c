// ANSI escape codes, for the streams that will show them.
#include "base/support/colour.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool is_terminal(FILE *stream) {
    const char *terminal = getenv("TERM");
    return isatty(fileno(stream)) && !(terminal && strcmp(terminal, "dumb") == 0);
}

const char *colour(FILE *stream, Colour which) {
    static const char *const CODES[] = {
        [PLAIN] = "\033[0m",   [BOLD] = "\033[1m",     [FAINT] = "\033[2m",
        [RED] = "\033[1;31m",  [GREEN] = "\033[1;32m", [YELLOW] = "\033[1;33m",
        [CYAN] = "\033[1;36m",
    };
    const char *no_colour = getenv("NO_COLOR");
    return is_terminal(stream) && !(no_colour && *no_colour) ? CODES[which] : "";
}
