// Writes the descriptor of a type.
#include "stages/2-v/infer/descriptor.h"

#include "base/source/diagnostic.h"
#include "base/support/buffer.h"
#include "base/support/map.h"

typedef struct Describer {
    Buffer out;
    Map plain; // the types that are known to have no string inside
} Describer;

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
static bool write_descriptor(Describer *describer, Type *type) {
    Buffer *out = &describer->out;
    if (type_is_string(type) || out->length > MOST_DESCRIPTOR_BYTES) {
        buffer_add(out, "\"");
        return true;
    }
    size_t start = out->length;
    int count = map_get(&describer->plain, type) ? 0 : count_printed_parts(type);
    bool has_string = false;
    buffer_add(out, "(");
    for (int i = 0; i < count; i++)
        has_string |= write_descriptor(describer, type_part(type, i));
    buffer_add(out, ")");
    if (!has_string) {
        map_put(&describer->plain, type, type);
        out->length = start;
        buffer_add(out, "_");
    }
    return has_string;
}

const char *type_descriptor(Type *type, Span span) {
    Describer describer = {0};
    write_descriptor(&describer, type_find(type));
    if (describer.out.length > MOST_DESCRIPTOR_BYTES)
        add_hint(error_at(span, "the type of this value is too large to print"),
                 "written out in full, it has more than a million parts");
    return buffer_text(&describer.out);
}
