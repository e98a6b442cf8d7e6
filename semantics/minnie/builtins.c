// Minnie's built-in functions, a case for each. All but `nonnull` and `write` need their argument.
#include "semantics/minnie/rules.h"
#include "semantics/values/partial.h"

// `write` first takes the node that names it, where inference has left the type of what it writes.
Value minnie_builtin(const Node *name) {
    Value builtin = builtin_value(name->variable->primitive);
    if (name->variable->primitive == PRIMITIVE_WRITE)
        return with_argument(builtin.partial, (Value){SORT_LABEL, .label = name});
    return builtin;
}

// Part, Missing-Part
static Value part(Interpreter *interpreter, const Node *at, Value whole, int index,
                  const char *error) {
    if (index >= whole.object->count) {
        by_rule(interpreter->run, "Missing-Part");
        run_error(interpreter->run, at->span, "%s", error);
    }
    return minnie_force(interpreter, at, whole.object->fields[index]);
}

static Value apply_to_value(Interpreter *interpreter, const Node *at, Primitive builtin, Value x) {
    switch (builtin) {
    case PRIMITIVE_HEAD: return part(interpreter, at, x, HEAD, "an empty list has no head");
    case PRIMITIVE_TAIL: return part(interpreter, at, x, TAIL, "an empty list has no tail");
    case PRIMITIVE_VALUE: return part(interpreter, at, x, 0, "null has no value");
    case PRIMITIVE_LEFT: return minnie_force(interpreter, at, x.object->fields[LEFT]);
    case PRIMITIVE_RIGHT: return minnie_force(interpreter, at, x.object->fields[RIGHT]);
    case PRIMITIVE_IS_NIL: return boolean_value(has_shape(x, &NIL_SHAPE));   // Test
    case PRIMITIVE_IS_NULL: return boolean_value(has_shape(x, &NULL_SHAPE)); // Test
    case PRIMITIVE_CODE: return integer_value(x.integer);
    case PRIMITIVE_READ_CHAR: return minnie_read_char(interpreter, x);
    default:
        run_fault(interpreter->run, at->span, "`%s` is only for compiled programs",
                  PRIMITIVE_INFO[builtin].name);
    }
}

static const char *rule_for(Primitive builtin) {
    switch (builtin) {
    case PRIMITIVE_NONNULL: return "Construct";
    case PRIMITIVE_WRITE: return "Write";
    case PRIMITIVE_READ_CHAR: return "Read";
    case PRIMITIVE_CODE: return "Code";
    case PRIMITIVE_IS_NIL:
    case PRIMITIVE_IS_NULL: return "Test";
    default: return "Part";
    }
}

Value minnie_apply_builtin(Interpreter *interpreter, const Node *at, const Partial *partial,
                           Value cell) {
    by_rule(interpreter->run, rule_for(partial->builtin));
    switch (partial->builtin) {
    case PRIMITIVE_NONNULL: return nonnull_value(cell); // Construct
    case PRIMITIVE_WRITE:
        if (partial->count < PRIMITIVE_INFO[PRIMITIVE_WRITE].arity)
            return with_argument(partial, cell);
        return minnie_write(interpreter, at, partial->before, partial->last,
                            minnie_force(interpreter, at, cell));
    default:
        return apply_to_value(interpreter, at, partial->builtin,
                              minnie_force(interpreter, at, cell));
    }
}
