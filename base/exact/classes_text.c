// Constraints and qualified types as text: (forall ((Ord 'a)) (fn 'a -> bool)).
#include "base/exact/classes.h"

#include <string.h>

const char *constraint_text(TypeWriter *writer, const Constraint *constraint) {
    Types arguments = constraint->arguments;
    if (!constraint->class) {
        const char *owner = type_text(writer, arguments.items[0]);
        return arena_format("(member %s %s:%s)", owner, constraint->member,
                            type_text(writer, arguments.items[2]));
    }
    Buffer out = {0};
    FOR_EACH (Type *, argument, arguments)
        buffer_printf(&out, " %s", type_text(writer, argument));
    return arena_format("(%s%s)", constraint->class->name, buffer_text(&out));
}

const char *scheme_text(TypeWriter *writer, const Variable *variable) {
    const char *type = type_text(writer, variable->type);
    Buffer all = {0};
    for (int i = 0; variable->scheme && i < variable->scheme->constraints.count; i++) {
        const char *text = constraint_text(writer, variable->scheme->constraints.items[i]);
        if (!strstr(buffer_text(&all), text))
            buffer_printf(&all, "%s%s", all.length ? " " : "", text);
    }
    return all.length ? arena_format("(forall (%s) %s)", buffer_text(&all), type) : type;
}
