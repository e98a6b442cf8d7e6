// Puts the page together: page/page.html, with its styles, its data and its scripts inside it.
#include "base/support/embedded.h"
#include "driver/explorer/views.h"

#include <stdlib.h>
#include <string.h>

extern const EmbeddedFile page_files[];

static const struct {
    const char *name;
    json_t *(*record)(const Exploration *exploration);
} VIEWS[] = {
    {"passes", passes_view},
    {"pictures", pictures_view},
    {"derivation", derivation_view},
    {"machine", machine_view},
};

static json_t *record_views(const Exploration *exploration) {
    const Source *source = exploration->source;
    const char *slash = strrchr(source->path, '/'), *name = slash ? slash + 1 : source->path;
    json_t *data = json_pack("{s:o, s:s, s:o}", "file", json_text(name, strlen(name)), "language",
                             exploration->language->name, "source",
                             json_text(source->text, (size_t)source->length));
    for (int i = 0; i < COUNT_OF(VIEWS); i++) {
        json_t *view = VIEWS[i].record(exploration);
        if (view)
            json_object_set_new(data, VIEWS[i].name, view);
    }
    return data;
}

// In JSON a `<` can only be inside a string. Escaping it there means that no text of the user's
// can end the script element.
static void add_data(Buffer *out, json_t *data) {
    char *text = json_dumps(data, JSON_COMPACT);
    for (const char *at = text; at && *at; at++) {
        if (*at == '<')
            buffer_add(out, "\\u003c");
        else
            buffer_add_char(out, *at);
    }
    free(text);
    json_decref(data);
}

static void add_files(Buffer *out, const char *extension) {
    for (const EmbeddedFile *file = page_files; file->path; file++)
        if (strcmp(strrchr(file->path, '.'), extension) == 0)
            buffer_add(out, file->text);
}

// Copies the template as far as a mark, and gives what follows the mark.
static const char *copy_until(Buffer *out, const char *template, const char *mark) {
    const char *found = strstr(template, mark);
    buffer_add_bytes(out, template, (size_t)(found - template));
    return found + strlen(mark);
}

Buffer explorer_page(const Exploration *exploration) {
    Buffer template = {0}, out = {0};
    add_files(&template, ".html");
    const char *rest = copy_until(&out, buffer_text(&template), "@STYLES@");
    add_files(&out, ".css");
    rest = copy_until(&out, rest, "@DATA@");
    add_data(&out, record_views(exploration));
    rest = copy_until(&out, rest, "@SCRIPTS@");
    add_files(&out, ".js");
    buffer_add(&out, rest);
    return out;
}
