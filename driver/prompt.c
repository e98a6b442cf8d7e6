// The line reader: libedit on a terminal, and plain reads anywhere else.
#include "driver/prompt.h"

#include "base/source/text.h"
#include "base/support/buffer.h"

#include <errno.h>
#include <histedit.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { LINES_REMEMBERED = 1000 };

static EditLine *editor;
static History *past_lines;
static FILE *screen;
static const char *current_prompt;
static bool is_abandoned;

bool prompt_is_interactive(void) {
    return isatty(STDIN_FILENO);
}

static const char *give_prompt(EditLine *asker) {
    (void)asker;
    return current_prompt;
}

static unsigned char abandon_line(EditLine *asker, int key) {
    (void)key;
    const LineInfo *line = el_line(asker);
    el_cursor(asker, (int)(line->lastchar - line->cursor));
    is_abandoned = true;
    return CC_EOF;
}

// Source text is UTF-8, whatever the user's locale says.
static void choose_utf8(void) {
    static const char *const LOCALES[] = {"", "C.UTF-8", "en_US.UTF-8"};
    for (int i = 0; i < COUNT_OF(LOCALES); i++)
        if (setlocale(LC_CTYPE, LOCALES[i]) && strcmp(nl_langinfo(CODESET), "UTF-8") == 0)
            return;
}

static void start_editor(void) {
    choose_utf8();
    screen = isatty(STDOUT_FILENO) ? stdout : stderr;
    editor = el_init("ladder", stdin, screen, stderr);
    past_lines = history_init();
    HistEvent event;
    history(past_lines, &event, H_SETSIZE, LINES_REMEMBERED);
    history(past_lines, &event, H_SETUNIQUE, 1);
    el_set(editor, EL_HIST, history, past_lines);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_PROMPT, give_prompt);
    el_set(editor, EL_SIGNAL, 1);
    // While a line is being edited, Ctrl-C is a key like any other, and sends no signal.
    el_set(editor, EL_SETTY, "-d", "-intr", NULL);
    el_set(editor, EL_ADDFN, "abandon-line", "Abandon the line", abandon_line);
    el_set(editor, EL_BIND, "^C", "abandon-line", NULL);
    el_set(editor, EL_BIND, "^I", "ed-insert", NULL);
}

static const char *without_line_end(const char *text, size_t length) {
    while (length > 0 && (text[length - 1] == '\n' || text[length - 1] == '\r'))
        length--;
    return arena_copy(text, length);
}

static PromptResult read_edited(const char *prompt, const char **line) {
    if (!editor)
        start_editor();
    current_prompt = prompt;
    is_abandoned = false;
    const char *text;
    int count;
    do {
        el_set(editor, EL_PREP_TERM, 1); // before the prompt shows, so that no key is echoed twice
        text = el_gets(editor, &count);
    } while (!text && count < 0 && errno == EINTR);
    if (is_abandoned || !text) {
        fputs(is_abandoned ? "^C\n" : "\n", screen);
        return is_abandoned ? PROMPT_ABANDONED : PROMPT_ENDED;
    }
    *line = without_line_end(text, strlen(text));
    HistEvent event;
    if (**line)
        history(past_lines, &event, H_ENTER, *line);
    return PROMPT_LINE;
}

static PromptResult read_plain(const char **line) {
    Buffer text = {0};
    for (char byte = 0; byte != '\n';) {
        ssize_t count = read(STDIN_FILENO, &byte, 1);
        if (count == 1 && byte == '\0')
            buffer_add_code_point(&text, REPLACEMENT_CHARACTER); // a NUL would cut the line short
        else if (count == 1)
            buffer_add_char(&text, byte);
        else if (count == 0 || errno != EINTR)
            break;
    }
    *line = without_line_end(buffer_text(&text), text.length);
    return text.length ? PROMPT_LINE : PROMPT_ENDED;
}

PromptResult prompt_read(const char *prompt, const char **line) {
    fflush(stdout);
    return prompt_is_interactive() ? read_edited(prompt, line) : read_plain(line);
}
