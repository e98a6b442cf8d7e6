// Writes the start of a value. Every part adds some text, so even a circular value soon ends.
#include "semantics/values/sketch.h"

#include "base/source/float_text.h"
#include "base/source/quote.h"
#include "semantics/common/phrase.h"
#include "semantics/values/array.h"
#include "semantics/values/integer.h"
#include "semantics/values/partial.h"
#include "semantics/values/print.h"
#include "semantics/values/thunk.h"

#include <string.h>

enum { LONGEST_SKETCH = 36, ENOUGH_BYTES = 4 * LONGEST_SKETCH + 1 };

typedef struct Sketch {
    Buffer text;
    const Notation *notation;
} Sketch;

static void add_value(Sketch *out, Value value);

static bool is_full(const Sketch *out) {
    return out->text.length > ENOUGH_BYTES;
}

static void add(Sketch *out, const char *text) {
    buffer_add_bytes(&out->text, text, strnlen(text, ENOUGH_BYTES));
}

static void add_items(Sketch *out, const char *brackets, const Value *items, int64_t count,
                      const Name *labels) {
    buffer_add_char(&out->text, brackets[0]);
    for (int64_t i = 0; i < count && !is_full(out); i++) {
        add(out, i > 0 ? ", " : "");
        if (labels)
            buffer_printf(&out->text, "%s: ", labels[i]);
        add_value(out, items[i]);
    }
    buffer_add_char(&out->text, brackets[1]);
}

static void add_list(Sketch *out, Value list) {
    Value items[LONGEST_SKETCH];
    int count = 0;
    bool is_text = has_shape(list, &CONS_SHAPE);
    for (; has_shape(list, &CONS_SHAPE) && count < LONGEST_SKETCH; count++) {
        items[count] = see_through(list.object->fields[HEAD]);
        is_text &= items[count].sort == SORT_CHARACTER;
        list = see_through(list.object->fields[TAIL]);
    }
    if (list.sort == SORT_THUNK) {
        add(out, "(");
        for (int i = 0; i < count; i++) {
            add_value(out, items[i]);
            add(out, " : ");
        }
        add_value(out, list);
        add(out, ")");
    } else if (is_text) {
        Buffer text = {0};
        for (int i = 0; i < count; i++)
            buffer_add_code_point(&text, (int32_t)items[i].integer);
        add(out, quote_bytes(text.bytes, text.length));
    } else {
        add_items(out, "[]", items, count, NULL);
    }
}

static void add_object(Sketch *out, Value value) {
    const Object *object = value.object;
    const Shape *shape = object->shape;
    if (shape->kind == SHAPE_NIL || shape->kind == SHAPE_CONS) {
        add_list(out, value);
    } else if (shape->kind == SHAPE_RECORD) {
        add_items(out, "{}", object->fields, object->count, shape->labels);
    } else if (shape == &TUPLE_SHAPE || shape == &UNIT_SHAPE) {
        add_items(out, "()", object->fields, object->count, NULL);
    } else if (shape->kind == SHAPE_DATA) {
        add(out, shape->name);
        if (object->count > 0 || out->notation->brackets_always)
            add_items(out, "()", object->fields, object->count, NULL);
    } else {
        buffer_printf(&out->text, "⟨%s⟩", shape->kind == SHAPE_ACCESSOR ? "accessor" : shape->name);
    }
}

static void add_partial(Sketch *out, const Partial *partial) {
    if (partial->count == 0) {
        add(out, PRIMITIVE_INFO[partial->builtin].name);
        return;
    }
    add_partial(out, partial->before);
    if (partial->last.sort != SORT_LABEL) { // which no program can see
        add(out, " ");
        add_value(out, partial->last);
    }
}

static void add_function(Sketch *out, const Node *function) {
    add(out, function->kind == NODE_FUNCTION ? "fn" : "action");
    for (int i = 0; i < function->kids.count - 1 && !is_full(out); i++) {
        add(out, i > 0 ? ", " : " ");
        add(out, short_phrase(kid(function, i)));
    }
}

// A value that no program can write down goes between angle brackets.
static void add_opaque(Sketch *out, Value value) {
    add(out, "⟨");
    if (value.sort == SORT_FUNCTION)
        add_function(out, value.function->node);
    else if (value.sort == SORT_BUILTIN)
        add_partial(out, value.partial);
    else if (value.sort != SORT_THUNK)
        add(out, value.sort == SORT_ACTION ? "action" : sort_description(value.sort));
    else if (value.thunk->state == THUNK_SUSPENDED)
        add(out, short_phrase(value.thunk->goal.node));
    else
        add(out, value.thunk->state == THUNK_SELECTING ? "side of a pair" : "black hole");
    add(out, "⟩");
}

static void add_value(Sketch *out, Value value) {
    if (is_full(out))
        return;
    value = see_through(value);
    switch (value.sort) {
    case SORT_BOXED_FLOAT: buffer_add(&out->text, float_text_with_point(value.number).text); break;
    case SORT_BOOLEAN:
        add(out, value.integer ? out->notation->true_word : out->notation->false_word);
        break;
    case SORT_CHARACTER: add(out, quote_character((int32_t)value.integer)); break;
    case SORT_INTEGER:
    case SORT_BIG_INTEGER: add(out, integer_to_text(value)); break;
    case SORT_STRING: {
        size_t length = value.string->length;
        add(out, quote_bytes(value.string->bytes, length < ENOUGH_BYTES ? length : ENOUGH_BYTES));
        break;
    }
    case SORT_ARRAY:
        add_items(out, "[]", array_items(value.array), value.array->count, NULL);
        break;
    case SORT_OBJECT: add_object(out, value); break;
    case SORT_CONSTRUCTOR: add(out, value.shape->name); break;
    default: add_opaque(out, value);
    }
}

const char *sketch(const Interpreter *interpreter, Value value) {
    if (value.sort == SORT_NOTHING)
        return NULL;
    Sketch out = {.notation = interpreter->notation ? interpreter->notation : &STANDARD_NOTATION};
    add_value(&out, value);
    return abridged(out.text.bytes, out.text.length, LONGEST_SKETCH);
}
