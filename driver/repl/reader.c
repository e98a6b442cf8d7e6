// Decides where an entry ends: at the first line that completes it, or at an empty line. After a
// line that starts with `|`, it waits to see whether another arm follows.
#include "driver/repl/reader.h"

#include "base/source/text.h"

#include <ctype.h>
#include <string.h>

const char *trimmed(const char *text) {
    while (isspace((unsigned char)*text))
        text++;
    size_t length = strlen(text);
    while (length > 0 && isspace((unsigned char)text[length - 1]))
        length--;
    return arena_copy(text, length);
}

Source *entry_source(const EntryReader *reader, const char *text) {
    Buffer composed = text_compose(text_decode(text, strlen(text)));
    return source_from_text(arena_format("<entry %d>", reader->count), buffer_text(&composed));
}

static PromptResult read_line(EntryReader *reader, bool is_first, const char **line) {
    *line = reader->unread;
    reader->unread = NULL;
    if (*line || reader->has_ended)
        return *line ? PROMPT_LINE : PROMPT_ENDED;
    const char *name = reader->language->extension;
    const char *prompt =
        is_first ? arena_format("%s> ", name) : arena_format("%.*s> ", (int)strlen(name), "......");
    PromptResult result = prompt_read(prompt, line);
    reader->has_ended = result == PROMPT_ENDED;
    return result;
}

const char *read_first_line(EntryReader *reader) {
    const char *line;
    for (PromptResult result; (result = read_line(reader, true, &line)) != PROMPT_ENDED;) {
        if (result == PROMPT_LINE && *trimmed(line)) {
            reader->count++;
            return line;
        }
    }
    return NULL;
}

static bool ends_statement(const char *line) {
    const char *semicolon = strrchr(line, ';');
    return semicolon && !*trimmed(semicolon + 1);
}

static bool continues_arms(const char *line) {
    return line[0] == '|' || isspace((unsigned char)line[0]);
}

static bool is_complete(Parsed parsed, bool is_one_line) {
    return parsed.entry && !parsed.is_unfinished && (is_one_line || !parsed.lacks_terminator);
}

Parsed read_entry(EntryReader *reader, const char *first_line) {
    Buffer text = {0};
    buffer_add(&text, first_line);
    bool has_arms = false;
    for (const char *line = first_line;; buffer_printf(&text, "\n%s", line)) {
        Parsed parsed = parse_entry(reader->language, entry_source(reader, buffer_text(&text)));
        bool could_end = is_complete(parsed, line == first_line);
        has_arms |= trimmed(line)[0] == '|' && !reader->language->dialect->closes_arms;
        bool awaits_arm = has_arms && continues_arms(line) && !ends_statement(line);
        if (could_end ? !awaits_arm : !parsed.entry && !parsed.is_unfinished)
            return parsed;
        PromptResult result = read_line(reader, false, &line);
        if (result == PROMPT_ABANDONED)
            return (Parsed){0};
        if (result == PROMPT_ENDED || !*trimmed(line))
            return parsed;
        if (reader->is_command(line) || (could_end && !continues_arms(line))) {
            reader->unread = line;
            return parsed;
        }
    }
}

Parsed read_bracketed_entry(EntryReader *reader) {
    Buffer text = {0};
    for (const char *line, *separator = "";; separator = "\n") {
        PromptResult result = read_line(reader, false, &line);
        if (result == PROMPT_ABANDONED)
            return (Parsed){0};
        if (result == PROMPT_ENDED || strcmp(trimmed(line), ":}") == 0)
            return parse_entry(reader->language, entry_source(reader, buffer_text(&text)));
        buffer_printf(&text, "%s%s", separator, line);
    }
}
