// Lowering for programs with a heap, as its own files and the later stages see it.
#pragma once

#include "stages/1-bella/lower.h"
#include "target/abi.h"

typedef struct HeapLowering {
    Lowering core; // first, so that a rule can get from it to the whole
    Map catches;   // a label -> its Catch
    Map constants; // a shape or the name of code -> the Data of its constant object
    Map loops;     // a Function -> the block that its calls to itself jump to
} HeapLowering;

static inline HeapLowering *heap_lowering(Lowering *lowering) {
    return (HeapLowering *)lowering;
}

// lower.c: stage 2's rules, which fall back on stage 1's.
bool lower_heap_control(Lowering *lowering, Node *node, Destination *destination);
Temp lower_heap_value(Lowering *lowering, Node *node);

// The Boolean that says whether a test holds.
Temp lower_truth(Lowering *lowering, Node *test);

// Starts `main` by opening the heap. Finish with lower_finish.
void lower_heap_start(Lowering *lowering, Program *program);

// Tells the runtime what data's constructors are called, so that it can print them.
void lower_constructor_names(Lowering *lowering);

// The node's operands, and then the address of a text.
Temps operands_and_text(Lowering *lowering, Node *node, const char *text);

// lower/calls.c
Temp lower_call(Lowering *lowering, Node *call, Kind result_kind);
void lower_tail_call(Lowering *lowering, Node *call);

// A call during which the collector may run. With no symbol, it is to the last argument's address.
Temp build_collecting_call(Builder *builder, const char *symbol, Temps arguments);

// lower/constants.c
bool is_constant(const Node *node);
Temp lower_constant(Lowering *lowering, const Node *node);
Data *new_constant_object(Lowering *lowering, const char *name, uint64_t header);
Name labels_symbol(Lowering *lowering, const Shape *record);

// lower/objects.c: the first three take a NODE_CONSTRUCT or a NODE_CLOSURE.
uint64_t object_header(const Node *node);
Temps lower_fields(Lowering *lowering, Node *node);
Temp lower_object(Lowering *lowering, Node *node);
Temp lower_list(Lowering *lowering, Node *list);
void lower_recursive_lets(Lowering *lowering, Node *let_rec);

// Collects if it is time to. Any number of objects may then be written at HEAP_POINTER.
void build_heap_check(Builder *builder);

// Checks the heap, and makes an object with these fields.
Temp build_object(Builder *builder, uint64_t header, Temps fields);

Temp build_field(Builder *builder, Temp object, int64_t index);
void build_store(Builder *builder, Temp address, int64_t offset, Temp value);

// lower/twins.c: each takes its primitive.
Temp lower_with_twin(Lowering *lowering, Node *node);
Temp lower_twin(Lowering *lowering, Node *node);
void lower_twin_test(Lowering *lowering, Node *node, Destination *destination);

// lower/operators.c
bool is_comparison(const Node *node);
void lower_comparison(Lowering *lowering, Node *node, Destination *destination);
Temp lower_arithmetic(Lowering *lowering, Node *node);

// Twice the quotient or remainder of small integers x and y, from the words 2x + 1 and 2y.
Temp build_doubled_division(Builder *builder, bool wants_remainder, Temp a, Temp twice_y);

// Goes on in a new block if `a condition b`, and otherwise to `slow`.
void build_guard(Builder *builder, Temp a, Condition condition, Temp b, Block *slow);
