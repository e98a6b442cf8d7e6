// Draws the bar over itself, on one line.
#include "driver/progress.h"

#include "base/support/buffer.h"
#include "base/support/colour.h"

enum { BAR_WIDTH = 30 };

void progress_show(int finished, int total, int failed) {
    if (!is_terminal(stderr))
        return;
    fflush(stdout);
    Buffer bar = {0};
    for (int cell = 0; cell < BAR_WIDTH; cell++)
        buffer_add_char(&bar, cell < (long long)finished * BAR_WIDTH / total ? '#' : '.');
    const char *failures = failed ? arena_format(", %d failed", failed) : "";
    fprintf(stderr, "\r[%s] %d of %d%s", buffer_text(&bar), finished, total, failures);
}

void progress_say(const char *text) {
    if (is_terminal(stderr))
        fprintf(stderr, "\r\033[K%s", text);
}

void progress_hide(void) {
    if (is_terminal(stderr))
        fputs("\r\033[K", stderr);
}
