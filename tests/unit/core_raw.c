// The core interpreter on raw programs: what they compute, and which broken promises are faults.
#include "semantics/core/core.h"
#include "tests/unit/unit.h"

#include <math.h>

static const Span NOWHERE;

#define BLOCK(...) NODE(NODE_BLOCK, NOWHERE, __VA_ARGS__)
#define APPLY(name, ...) PRIMITIVE(PRIMITIVE_##name, NOWHERE, __VA_ARGS__)
#define FUNCTION(...) NODE(NODE_FUNCTION, NOWHERE, __VA_ARGS__)

static Node *with_integer(Node *node, int64_t integer) {
    node->integer = integer;
    return node;
}

static Node *word(int64_t bits) {
    return with_integer(ast_leaf(NODE_WORD, NOWHERE), bits);
}

static Variable *variable(Kind kind) {
    Variable *made = variable_new("x", NOWHERE);
    made->kind = kind;
    return made;
}

static Node *use(Variable *used) {
    return ast_use(used, NOWHERE);
}

static Node *load(Access access, Node *object, int64_t offset) {
    Node *node = NODE(NODE_LOAD, NOWHERE, object, word(offset));
    node->access = access;
    return node;
}

static Node *store(Access access, Node *object, int64_t offset, Node *value) {
    Node *node = NODE(NODE_STORE, NOWHERE, object, word(offset), value);
    node->access = access;
    return node;
}

// A union of 16 bytes, whose second word is a reference while its first byte is 1.
static Node *make(NodeKind kind) {
    static Guard guard = {0, 1, 0xFF, 1};
    static MapRow row = {8, 1, NULL, {&guard, 1, 1}};
    static const PointerMap MAP = {"either", 16, {&row, 1, 1}};
    Node *node = ast_leaf(kind, NOWHERE);
    node->map = &MAP;
    return node;
}

static Node *transfer(void) {
    return with_integer(ast_leaf(NODE_TRANSFER, NOWHERE), 16);
}

static Node *call(Kind kind, Nodes kids) {
    Node *node = ast_node(NODE_CALL, NOWHERE, kids);
    node->result_kind = kind;
    return node;
}

static Node *labelled(Variable *label, Node *body) {
    return NODE(NODE_LABELLED, NOWHERE, ast_binder(label), body);
}

static Node *leave(Variable *label, Node *value) {
    Node *node = NODE(NODE_LEAVE, NOWHERE, value);
    node->variable = label;
    return node;
}

static Run run_of(Node *tree) {
    Input input = {.descriptor = -1};
    buffer_add(&input.bytes, "a");
    Run run = {.limits = {UINT64_MAX, MEGABYTE, 16 * MEGABYTE, MEGABYTE},
               .capture = NEW(Buffer),
               .input = &input};
    core_evaluate(tree, &run);
    run.input = NULL;
    return run;
}

static void assert_gives(Node *tree, int64_t expected) {
    Node *test = APPLY(RAW_EQUAL, tree, word(expected));
    Run run = run_of(APPLY(EXIT, NODE(NODE_IF, NOWHERE, test, word(7), word(8))));
    ASSERT_TEXT(run.error ? run.error->message : "", "");
    CU_ASSERT_EQUAL(run.status, 7);
}

static void assert_faults(Node *tree, const char *words) {
    Run run = run_of(tree);
    CU_ASSERT_EQUAL(run.ending, ENDED_BY_FAULT);
    ASSERT_CONTAINS(run.error ? run.error->message : "no error", words);
}

TEST(raw_arithmetic_is_the_machines) {
    assert_gives(APPLY(RAW_DIVIDE, word(INT64_MIN), word(-1)), INT64_MIN);
    assert_gives(APPLY(RAW_DIVIDE_UNSIGNED, word(3), word(0)), -1);
    assert_gives(APPLY(RAW_REMAINDER, word(-7), word(2)), -1);
    assert_gives(APPLY(RAW_SHIFT_RIGHT, word(-8), word(65)), -4);
    assert_gives(APPLY(SIGN_EXTEND, word(0x1F0), word(5)), -16);
    assert_gives(APPLY(ZERO_EXTEND, word(-1), word(64)), -1);
    assert_gives(APPLY(DOUBLE_TO_SIGNED, ast_float(NOWHERE, NAN)), INT64_MAX);
    assert_gives(APPLY(DOUBLE_TO_UNSIGNED, ast_float(NOWHERE, -3)), 0);
    assert_gives(APPLY(DOUBLE_TO_SIGNED, APPLY(ROUND_TO_SINGLE, ast_float(NOWHERE, 0x1000001))),
                 0x1000000);
}

TEST(bytes_are_read_and_written) {
    Node *peek = ast_primitive(PRIMITIVE_PEEK_BYTE, NOWHERE, (Nodes){0});
    Node *get = ast_primitive(PRIMITIVE_GET_BYTE, NOWHERE, (Nodes){0});
    Run run = run_of(BLOCK(APPLY(PUT_BYTE, word(1), peek), APPLY(PUT_BYTE, word(2), peek),
                           APPLY(PUT_BYTE, word(1), get), APPLY(EXIT, get)));
    ASSERT_TEXT(buffer_text(run.capture), "aa");
    CU_ASSERT_EQUAL(run.status, 255);
}

TEST(memory_is_little_endian_bytes) {
    Variable *x = variable(KIND_REFERENCE);
    Node *let = ast_let(x, make(NODE_NEW)), *fill = store(ACCESS_WORD, use(x), 8, word(0x1234FFFE));
    Node *copy = with_integer(NODE(NODE_COPY, NOWHERE, use(x), word(17), use(x), word(10)), 2);
    Node *clear = with_integer(NODE(NODE_CLEAR, NOWHERE, use(x), word(9)), 2);
    assert_gives(BLOCK(let, fill, load(ACCESS_INT16, use(x), 8)), -2);
    assert_gives(BLOCK(let, fill, copy, load(ACCESS_WORD, use(x), 16)), 0x123400);
    assert_gives(BLOCK(let, fill, clear, load(ACCESS_UINT32, use(x), 8)), 0x120000FE);
    assert_gives(BLOCK(let, store(ACCESS_SINGLE, use(x), 12, ast_float(NOWHERE, 1)),
                       load(ACCESS_UINT32, use(x), 12)),
                 0x3F800000);
}

TEST(an_access_must_be_within_its_object) {
    Node *vector = ast_add(make(NODE_NEW), word(2));
    assert_gives(load(ACCESS_WORD, vector, VECTOR_LENGTH_OFFSET), 2);
    assert_gives(load(ACCESS_UINT8, vector, 47), 0);
    assert_faults(load(ACCESS_UINT8, vector, 48), "out of bounds");
    assert_faults(store(ACCESS_WORD, vector, VECTOR_LENGTH_OFFSET, word(9)), "out of bounds");
    assert_faults(load(ACCESS_WORD, make(NODE_NEW), 0), "out of bounds");
    assert_faults(load(ACCESS_WORD, load(ACCESS_REFERENCE, make(NODE_NEW), 16), 8), "null");
    CU_ASSERT_EQUAL(run_of(ast_add(make(NODE_NEW), word(-1))).ending, ENDED_BY_HEAP_LIMIT);
}

TEST(a_reference_must_be_where_the_collector_would_find_it) {
    Variable *x = variable(KIND_REFERENCE);
    Node *let = ast_let(x, make(NODE_NEW)), *link = store(ACCESS_REFERENCE, use(x), 16, use(x));
    Node *tag = store(ACCESS_UINT8, use(x), 8, word(1));
    Node *follow = load(ACCESS_UINT8, load(ACCESS_REFERENCE, use(x), 16), 8);
    assert_gives(BLOCK(let, tag, link, follow), 1);
    assert_gives(BLOCK(let, link, APPLY(RAW_AND, load(ACCESS_WORD, use(x), 16), word(7))), 0);
    assert_faults(BLOCK(let, link, follow), "pointer map");
    assert_faults(BLOCK(let, tag, link, store(ACCESS_UINT8, use(x), 16, word(1)), follow),
                  "no reference");
}

TEST(the_transfer_object_does_not_survive_an_allocation) {
    Node *put = store(ACCESS_REFERENCE, transfer(), 8, make(NODE_NEW));
    Node *take = load(ACCESS_WORD, load(ACCESS_REFERENCE, transfer(), 8), 8);
    assert_gives(BLOCK(put, take), 0);
    assert_faults(BLOCK(put, make(NODE_NEW), take), "no reference");
}

TEST(values_must_be_of_their_kinds) {
    Variable *x = variable(KIND_WORD);
    Node *identity = FUNCTION(ast_binder(x), use(x));
    assert_gives(call(KIND_WORD, NODES(identity, word(3))), 3);
    assert_faults(call(KIND_FLOAT, NODES(identity, word(3))), "a word where a float");
    assert_faults(call(KIND_WORD, NODES(identity, make(NODE_NEW))), "a reference where a word");
    assert_faults(ast_let(x, APPLY(RAW_LESS, word(1), word(2))), "a Boolean where a word");
    assert_faults(BLOCK(ast_let(x, word(1)), FUNCTION(use(x))), "captures `x`");
    Variable *code = variable(KIND_REFERENCE);
    assert_faults(BLOCK(ast_let(code, identity), NODE(NODE_CLOSURE, NOWHERE, use(code), word(1))),
                  "a word where a reference");
}

TEST(a_frame_ends_with_its_function) {
    Variable *x = variable(KIND_REFERENCE);
    Node *peek = FUNCTION(ast_binder(x), load(ACCESS_WORD, use(x), 8));
    Node *lend = call(KIND_WORD, NODES(peek, make(NODE_FRAME)));
    assert_gives(call(KIND_WORD, NODES(FUNCTION(APPLY(RAW_ADD, lend, word(1))))), 1);
    assert_faults(call(KIND_WORD, NODES(FUNCTION(lend))), "uses a frame after");
    assert_faults(load(ACCESS_WORD, call(KIND_REFERENCE, NODES(FUNCTION(make(NODE_FRAME)))), 8),
                  "uses a frame after");
}

TEST(a_leave_may_be_anywhere_in_its_labelled_node) {
    Variable *outer = variable(KIND_WORD), *inner = variable(KIND_WORD);
    Node *both = labelled(inner, leave(outer, leave(inner, word(2))));
    assert_gives(labelled(outer, APPLY(RAW_ADD, word(1), leave(outer, word(5)))), 5);
    assert_gives(labelled(outer, APPLY(RAW_ADD, word(1), both)), 3);
}

TEST(a_storage_node_must_say_what_it_does) {
    assert_faults(ast_leaf(NODE_NEW, NOWHERE), "has no pointer map");
    assert_faults(ast_leaf(NODE_STATIC, NOWHERE), "has no constant");
    assert_faults(with_integer(transfer(), -1), "has a negative size");
    assert_faults(APPLY(SIGN_EXTEND, word(1), word(65)), "from 1 to 64");
}

TEST(a_call_that_leaves_takes_no_stack) {
    Variable *loop = variable(KIND_WORD), *n = variable(KIND_WORD), *label = variable(KIND_WORD);
    Node *again = call(KIND_WORD, NODES(use(loop), APPLY(RAW_SUBTRACT, use(n), word(1))));
    Node *repeat = leave(label, again);
    again->is_tail = repeat->is_tail = true;
    Node *step = NODE(NODE_IF, NOWHERE, APPLY(RAW_LESS, word(0), use(n)), repeat, word(0));
    Node *function = FUNCTION(ast_binder(n), labelled(label, BLOCK(step, word(42))));
    assert_gives(BLOCK(NODE(NODE_LET_REC, NOWHERE, ast_let(loop, function)),
                       call(KIND_WORD, NODES(use(loop), word(500000)))),
                 42);
}
