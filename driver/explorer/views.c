// What the views have in common.
#include "driver/explorer/views.h"

#include "base/source/text.h"

#include <string.h>

Compilation exploration_start(const Exploration *exploration) {
    return compilation_start(exploration->language, exploration->source,
                             !exploration->options->unoptimised);
}

json_t *json_text(const char *bytes, size_t length) {
    json_t *valid = json_stringn(bytes, length);
    if (valid)
        return valid;
    Buffer text = {0};
    for (size_t at = 0; at < length;) {
        int32_t code_point;
        at += (size_t)text_next_character(bytes + at, length - at, &code_point);
        buffer_add_code_point(&text, code_point < 0 ? REPLACEMENT_CHARACTER : code_point);
    }
    return json_stringn(buffer_text(&text), text.length);
}

json_t *json_c_text(const char *text) {
    return text ? json_text(text, strlen(text)) : NULL;
}

int explored_line(const Exploration *exploration, Span span) {
    return span.source == exploration->source ? span_line(span) : 0;
}
