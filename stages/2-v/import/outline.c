// Writes the outline of a type.
#include "stages/2-v/import/outline.h"

#include "base/source/diagnostic.h"
#include "base/support/buffer.h"
#include "base/support/map.h"

typedef struct Outliner {
    Buffer out;
    Map plain; // the types that are known to have no string inside
} Outliner;

// Only data, which can be compared, prints its parts. The positions of an open record's fields are
// not known.
static int count_printed_parts(Type *type) {
    if (type->constructor == &RECORD_TYPE) {
        int count = type_gather_fields(type);
        return type_is_variable(type_last_part(type)) ? 0 : count;
    }
    bool is_data = type->constructor && (type->constructor->traits & EQUATABLE);
    return is_data ? type->parts.count : 0;
}

// Gives whether the type has a string inside.
static bool write_outline(Outliner *outliner, Type *type) {
    Buffer *out = &outliner->out;
    if (type_is_string(type) || out->length > MOST_OUTLINE_BYTES) {
        buffer_add(out, "\"");
        return true;
    }
    size_t start = out->length;
    int count = map_get(&outliner->plain, type) ? 0 : count_printed_parts(type);
    bool has_string = false;
    buffer_add(out, "(");
    for (int i = 0; i < count; i++)
        has_string |= write_outline(outliner, type_part(type, i));
    buffer_add(out, ")");
    if (!has_string) {
        map_put(&outliner->plain, type, type);
        out->length = start;
        buffer_add(out, "_");
    }
    return has_string;
}

const char *type_outline(Type *type, Span span) {
    Outliner outliner = {0};
    write_outline(&outliner, type_find(type));
    if (outliner.out.length > MOST_OUTLINE_BYTES)
        add_hint(error_at(span, "the type of this value is too large to print"),
                 "written out in full, it has more than a million parts");
    return buffer_text(&outliner.out);
}
