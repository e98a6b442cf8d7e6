// Each type gets a writer of its own, so the names of its variables start again.
#include "driver/listing.h"

#include "base/exact/classes.h"

#include <ctype.h>

static TypeWriter *new_writer(const Language *language) {
    TypeWriter *writer = NEW(TypeWriter);
    *writer =
        (TypeWriter){.notation = language->type_notation, .most_parts = MOST_PARTS_IN_LISTING};
    return writer;
}

const char *listed_name(Name name) {
    bool is_operator = ispunct((unsigned char)name[0]) && name[0] != '_';
    return is_operator ? arena_format("(%s)", name) : name;
}

const char *listed_type(const Language *language, Type *type) {
    return type_text(new_writer(language), type);
}

const char *listed_scheme(const Language *language, const Variable *variable) {
    return scheme_text(new_writer(language), variable);
}
