// A type checker for the raw core, whose only types are the kinds. Lowering chooses registers by
// them, and the collector finds its roots by them, on paths that a test may never take.
#include "base/exact/children.h"
#include "base/support/map.h"
#include "stages/5-bitc/verify/checks.h"

// What an expression gives. The first three are the kinds.
typedef enum Sort {
    REFERENCE = KIND_REFERENCE,
    WORD = KIND_WORD,
    DOUBLE = KIND_FLOAT,
    TEST,
    NOTHING, // it is a statement, or gives different sorts on different paths
    NEVER,   // it fails, or leaves
} Sort;

typedef struct Call {
    const Node *node;
    const Variable *owner;
    Sort *arguments;
} Call;

typedef struct Signature {
    const Node *function;
    Sort result;
} Signature;

typedef struct Checker {
    const Variable *owner;
    Map labels;         // a label -> the Sort of what has been left to it
    Map signatures;     // a Variable that names a function -> its Signature
    VECTOR(Call) calls; // of names; they wait until every function has been seen
} Checker;

static Sort sort_of(Checker *checker, const Node *node);

static Sort join(Sort a, Sort b) {
    return a == NEVER ? b : b == NEVER || a == b ? a : NOTHING;
}

static const char *sort_name(Sort sort) {
    static const char *const NAMES[] = {[REFERENCE] = "a reference",
                                        [WORD] = "a word",
                                        [DOUBLE] = "a double",
                                        [TEST] = "a test",
                                        [NOTHING] = "no value of any one kind"};
    return NAMES[sort];
}

static void require(const Checker *checker, const Node *node, Sort sort, Sort wanted) {
    if (sort != wanted && sort != NEVER)
        breach_at(node, checker->owner,
                  "kind_for gives a type's kind, and raw_zero its zero; as data, a Boolean is the "
                  "word 0 or 1",
                  "gives %s, where %s is needed", sort_name(sort), sort_name(wanted));
}

static void expect(Checker *checker, const Node *node, Sort wanted) {
    require(checker, node, sort_of(checker, node), wanted);
}

static Sort operation(Checker *checker, const Node *node, Sort operands, Sort result) {
    FOR_EACH (const Node *, operand, node->kids)
        expect(checker, operand, operands);
    return result;
}

static Sort sort_of_equality(Checker *checker, const Node *node) {
    Sort left = sort_of(checker, first_operand(node)),
         right = sort_of(checker, second_operand(node));
    Sort wanted = left == REFERENCE || (left == NEVER && right == REFERENCE) ? REFERENCE : WORD;
    require(checker, first_operand(node), left, wanted);
    require(checker, second_operand(node), right, wanted);
    return TEST;
}

static Sort sort_of_primitive(Checker *checker, const Node *node) {
    Primitive primitive = node->primitive;
    if (primitive >= PRIMITIVE_FLOAT_EQUAL && primitive <= PRIMITIVE_FLOAT_GREATER_EQUAL)
        return operation(checker, node, DOUBLE, TEST);
    if (primitive >= PRIMITIVE_FLOAT_ADD && primitive <= PRIMITIVE_HYPOT)
        return operation(checker, node, DOUBLE, DOUBLE);
    if (primitive >= PRIMITIVE_RAW_ADD && primitive <= PRIMITIVE_ZERO_EXTEND)
        return operation(checker, node, WORD, WORD);
    switch (primitive) {
    case PRIMITIVE_RAW_EQUAL: return sort_of_equality(checker, node);
    case PRIMITIVE_RAW_LESS:
    case PRIMITIVE_RAW_BELOW: return operation(checker, node, WORD, TEST);
    case PRIMITIVE_NULL_REFERENCE: return REFERENCE;
    case PRIMITIVE_SIGNED_TO_DOUBLE:
    case PRIMITIVE_UNSIGNED_TO_DOUBLE: return operation(checker, node, WORD, DOUBLE);
    case PRIMITIVE_DOUBLE_TO_SIGNED:
    case PRIMITIVE_DOUBLE_TO_UNSIGNED: return operation(checker, node, DOUBLE, WORD);
    case PRIMITIVE_ROUND_TO_SINGLE: return operation(checker, node, DOUBLE, DOUBLE);
    case PRIMITIVE_PEEK_BYTE:
    case PRIMITIVE_GET_BYTE:
    case PRIMITIVE_PUT_BYTE: return operation(checker, node, WORD, WORD);
    case PRIMITIVE_EXIT: return operation(checker, node, WORD, NEVER);
    default:
        breach_at(node, checker->owner, "use the primitives on raw words and on floats",
                  "is not a primitive of the raw core");
        return NEVER;
    }
}

static Sort sort_moved_by(Access access) {
    if (access == ACCESS_REFERENCE)
        return REFERENCE;
    return access == ACCESS_SINGLE || access == ACCESS_DOUBLE ? DOUBLE : WORD;
}

static void expect_place(Checker *checker, const Node *node, int first) {
    expect(checker, kid(node, first), REFERENCE);
    expect(checker, kid(node, first + 1), WORD);
}

static Sort result_of(Checker *checker, const Node *function) {
    Sort result = sort_of(checker, function_body(function));
    if (result == TEST || result == NOTHING)
        require(checker, last_kid(function), result, WORD);
    return result;
}

static void check_let(Checker *checker, const Node *let) {
    const Variable *outer = checker->owner;
    checker->owner = owner_inside(let, outer);
    if (ast_names_function(let)) {
        Signature signature = {let_value(let), result_of(checker, let_value(let))};
        map_put(&checker->signatures, variable_of(let), arena_copy(&signature, sizeof signature));
    } else {
        expect(checker, let_value(let), (Sort)variable_of(let)->kind);
    }
    checker->owner = outer;
}

static Sort sort_of_call(Checker *checker, const Node *node) {
    Call call = {node, checker->owner, NEW_ARRAY(Sort, node->kids.count)};
    if (call_callee(node)->kind != NODE_NAME)
        expect(checker, call_callee(node), REFERENCE);
    FOR_EACH (const Node *, argument, kids_from(node, 1)) {
        Sort sort = call.arguments[argument_index] = sort_of(checker, argument);
        if (sort == TEST || sort == NOTHING)
            require(checker, argument, sort, WORD);
    }
    if (call_callee(node)->kind == NODE_NAME)
        PUSH(checker->calls, call);
    return (Sort)node->result_kind;
}

static void check_against_callee(Checker *checker, Call call) {
    const Signature *callee = map_get(&checker->signatures, variable_of(call.node));
    checker->owner = call.owner;
    if (!callee) {
        expect(checker, call_callee(call.node), REFERENCE);
    } else if (callee->function->kids.count != call.node->kids.count) {
        breach_at(call.node, call.owner, "pass_argument and receive_parameter must agree",
                  "passes %d arguments, but `%s` takes %d", call.node->kids.count - 1,
                  variable_of(call.node)->name, callee->function->kids.count - 1);
    } else {
        FOR_EACH (const Node *, parameter, parameters_of(callee->function))
            require(checker, kid(call.node, parameter_index + 1), call.arguments[parameter_index],
                    (Sort)parameter->variable->kind);
        require(checker, call.node, callee->result, (Sort)call.node->result_kind);
    }
}

static Sort sort_of_labelled(Checker *checker, const Node *node) {
    Sort *left = NEW(Sort);
    *left = NEVER;
    map_put(&checker->labels, variable_of(node), left);
    Sort body = sort_of(checker, labelled_body(node));
    return join(body, *left);
}

static void note_leave(Checker *checker, const Node *leave) {
    Sort value = sort_of(checker, sole_operand(leave));
    Sort *left = map_get(&checker->labels, leave->variable);
    if (left)
        *left = join(*left, value);
}

// What comes after an item that never finishes is not lowered, so it gives nothing to the block.
static Sort sort_of_block(Checker *checker, const Node *block) {
    Sort sort = NOTHING;
    FOR_EACH (const Node *, item, block->kids) {
        Sort next = sort_of(checker, item);
        sort = sort == NEVER ? NEVER : next;
    }
    return sort;
}

static Sort sort_of_if(Checker *checker, const Node *node) {
    expect(checker, if_test(node), TEST);
    Sort yes = sort_of(checker, if_then(node));
    return join(yes, sort_of(checker, if_else(node)));
}

static Sort sort_of(Checker *checker, const Node *node) {
    switch (node->kind) {
    case NODE_WORD: return WORD;
    case NODE_FLOAT: return DOUBLE;
    case NODE_BOOLEAN: return TEST;
    case NODE_NAME: return (Sort)node->variable->kind;
    case NODE_PRIMITIVE: return sort_of_primitive(checker, node);
    case NODE_FAIL: return NEVER;
    case NODE_IF: return sort_of_if(checker, node);
    case NODE_BLOCK: return sort_of_block(checker, node);
    case NODE_LABELLED: return sort_of_labelled(checker, node);
    case NODE_LEAVE: note_leave(checker, node); return NEVER;
    case NODE_FUNCTION: result_of(checker, node); return REFERENCE;
    case NODE_CLOSURE:
        FOR_EACH (const Node *, captured, kids_from(node, 1))
            expect(checker, captured, REFERENCE);
        return REFERENCE;
    case NODE_CALL:
    case NODE_CALL_CLOSURE: return sort_of_call(checker, node);
    case NODE_FIELD: return operation(checker, node, REFERENCE, REFERENCE);
    case NODE_NEW: return operation(checker, node, WORD, REFERENCE);
    case NODE_FRAME:
    case NODE_STATIC:
    case NODE_TRANSFER: return REFERENCE;
    case NODE_LOAD: expect_place(checker, node, 0); return sort_moved_by(node->access);
    case NODE_STORE:
        expect_place(checker, node, 0);
        expect(checker, stored_value(node), sort_moved_by(node->access));
        break;
    case NODE_COPY:
        expect_place(checker, node, 0);
        expect_place(checker, node, 2);
        break;
    case NODE_CLEAR: expect_place(checker, node, 0); break;
    case NODE_LET: check_let(checker, node); break;
    case NODE_LET_REC:
        FOR_EACH (const Node *, let, node->kids)
            check_let(checker, let);
        break;
    case NODE_ASSIGN: expect(checker, assign_value(node), (Sort)variable_of(node)->kind); break;
    case NODE_WHILE:
        expect(checker, while_test(node), TEST);
        sort_of(checker, while_body(node));
        break;
    default: break;
    }
    return NOTHING;
}

void check_raw_kinds(const Node *tree) {
    Checker checker = {0};
    sort_of(&checker, tree);
    FOR_EACH (Call, call, checker.calls)
        check_against_callee(&checker, call);
}
