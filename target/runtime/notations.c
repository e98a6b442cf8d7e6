// How each language writes its values.
#include "target/runtime/heap/collector.h"
#include "target/runtime/objects.h"
#include "target/runtime/print.h"
#include "target/runtime/runtime.h"

#include <stdlib.h>
#include <string.h>

const Notation V_NOTATION = {
    .false_text = "false",
    .true_text = "true",
    .unit_text = "()",
    .function_text = "<function>",
    .accessor_text = "<accessor>",
    .list = {"[", ", ", "]"},
    .tuple = {"(", ", ", ")"},
    .record = {"{", ", ", "}"},
    .data = {"(", ", ", ")"},
    .after_label = ": ",
    .character_quote = '\'',
    .string_quote = '"',
    .escaped = "\b\n\r\t\\",
    .escape_letters = "bnrt\\",
};

const Notation MINNIE_NOTATION = {
    .false_text = "false",
    .true_text = "true",
    .unit_text = "()",
    .function_text = "<function>",
    .accessor_text = "<function>",
    .list = {"[", ",", "]"},
    .tuple = {"(", ",", ")"},
    .record = {"{", ",", "}"},
    .data = {"(", ",", ")"},
    .after_label = ":",
    .character_quote = '\'',
    .string_quote = '"',
    .escaped = "\b\n\r\t\\",
    .escape_letters = "bnrt\\",
    .writes_text_bare = true,
};

const Notation BENDU_NOTATION = {
    .false_text = "False",
    .true_text = "True",
    .unit_text = "()",
    .function_text = "fn",
    .accessor_text = "fn",
    .list = {"[", ", ", "]"},
    .tuple = {"(", ", ", ")"},
    .record = {"{", ", ", "}"},
    .data = {"(", ", ", ")"},
    .brackets_empty_data = true,
    .after_label = ": ",
    .character_quote = '\'',
    .string_quote = '"',
    .escaped = "\n\\",
    .escape_letters = "n\\",
    .writes_text_bare = true,
};

void rt_print(Value value, Address descriptor) {
    print_value(guest_write, &V_NOTATION, value, guest_text(descriptor));
    guest_write("\n", 1);
}

void rt_write(Value value, Address descriptor) {
    print_value(guest_write, &MINNIE_NOTATION, value, guest_text(descriptor));
}

Value rt_display(Value value) {
    print_value(guest_write, &BENDU_NOTATION, value, "");
    return VALUE_UNIT;
}

// Kept from run to run, since a run ends while it is in use.
static struct {
    char *text;
    size_t length, capacity;
} message;

static void add_to_message(const char *bytes, size_t length) {
    size_t needed = message.length + length + 1;
    if (needed > heap_capacity())
        guest_heap_is_full();
    if (needed > message.capacity) {
        char *moved = realloc(message.text, 2 * needed);
        if (!moved)
            guest_heap_is_full();
        message.text = moved;
        message.capacity = 2 * needed;
    }
    memcpy(message.text + message.length, bytes, length);
    message.length += length;
    message.text[message.length] = '\0';
}

Value rt_abort(Value array) {
    Object items = array_items(object_of_kind(array, OBJECT_ARRAY));
    message.length = 0;
    for (uint64_t i = 0; i < items.field_count; i++)
        print_value(add_to_message, &BENDU_NOTATION, items.fields[i], "");
    guest_fail(message.length > 0 ? message.text : "aborted");
}
