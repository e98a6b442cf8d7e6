// Writes values as a language shows them.
//
// A value describes itself, except that an empty list does not know that it is a string. A
// descriptor of its type says just that: `"` is a string; `(`...`)` holds one descriptor for a
// list's items, or one for each field of any other object; `_` has no string inside. (Int,
// [String]) is `(_("))`.
//
// A thunk that has been evaluated is written as its value. Any other thunk is a fault.
#pragma once

#include "semantics/common/interpreter.h"

typedef struct Notation {
    const char *separator;   // between items or fields
    const char *after_label; // in a record
    const char *true_word, *false_word;
    const char *function, *accessor;
    const char *escaped;  // the characters that need a backslash between quotes, besides the quote
    bool brackets_always; // even after a constructor with no fields
} Notation;

// What NODE_PRINT writes: [1, 2], {a: true, b: "text"}, ('c', <function>).
extern const Notation STANDARD_NOTATION;

// What DISPLAY writes inside a value: [1, 2], {a: True, b: "text"}, ('c', fn).
extern const Notation DISPLAY_NOTATION;

void print_in_notation(Interpreter *interpreter, const Node *at, const Notation *notation,
                       Value value, const char *descriptor);

// Carries out a NODE_PRINT whose operand has this value.
void print_line(Interpreter *interpreter, const Node *print, Value value);

// Carries out a NODE_WRITE, or a use of the built-in `write`. A character or a string is written as
// its text, and anything else as [1,2], (1,'a'), nonnull("text"). No newline is added.
void print_plainly(Interpreter *interpreter, const Node *write, Value value);

// Carries out a DISPLAY. A character or a string is written as its text, and anything else as 1.0,
// True, (), [1, 2], ('c', "text"), None(), {a: fn}. No newline is added.
void display(Interpreter *interpreter, const Node *at, Value value);

// Ends the run with an error, whose message is what displaying each of the items would write.
_Noreturn void abort_with(Interpreter *interpreter, const Node *at, const Array *items);
