// Constructors for the raw core. Each does at once what need not wait until the program runs.
//
//     (mul (add 2 3) 4)  =>  20        (mul i 8)  =>  (sll i 3)        (add i 0)  =>  i
#include "base/tree/children.h"
#include "stages/5-bitc/layout.h"

Kind kind_for(Type *type) {
    if (is_reference_type(type))
        return KIND_REFERENCE;
    return form_of(type) == IS_FLOATING && !is_aggregate_type(type) ? KIND_FLOAT : KIND_WORD;
}

Type *any_reference_type(void) {
    return primary_type("string");
}

static Node *word_at(Span span, uint64_t value) {
    Node *word = ast_leaf(NODE_WORD, span);
    word->integer = (int64_t)value;
    return word;
}

Node *raw_word(const Translator *translator, int64_t value) {
    return word_at(translator->span, (uint64_t)value);
}

Node *raw_zero(const Translator *translator, Type *type) {
    if (is_reference_type(type))
        return ast_primitive(PRIMITIVE_NULL_REFERENCE, translator->span, (Nodes){0});
    return kind_for(type) == KIND_FLOAT ? ast_float(translator->span, 0) : raw_word(translator, 0);
}

// NULL for what is left to the machine.
static Node *fold_constants(Primitive primitive, Span span, uint64_t a, uint64_t b) {
    bool is_plain_divisor = (int64_t)b > 0;
    uint64_t sign = (int64_t)a < 0 ? UINT64_MAX : 0;
    switch (primitive) {
    case PRIMITIVE_RAW_ADD: return word_at(span, a + b);
    case PRIMITIVE_RAW_SUBTRACT: return word_at(span, a - b);
    case PRIMITIVE_RAW_MULTIPLY: return word_at(span, a * b);
    case PRIMITIVE_RAW_DIVIDE:
        return is_plain_divisor ? word_at(span, (uint64_t)((int64_t)a / (int64_t)b)) : NULL;
    case PRIMITIVE_RAW_REMAINDER:
        return is_plain_divisor ? word_at(span, (uint64_t)((int64_t)a % (int64_t)b)) : NULL;
    case PRIMITIVE_RAW_DIVIDE_UNSIGNED: return b ? word_at(span, a / b) : NULL;
    case PRIMITIVE_RAW_REMAINDER_UNSIGNED: return b ? word_at(span, a % b) : NULL;
    case PRIMITIVE_RAW_AND: return word_at(span, a & b);
    case PRIMITIVE_RAW_OR: return word_at(span, a | b);
    case PRIMITIVE_RAW_XOR: return word_at(span, a ^ b);
    case PRIMITIVE_RAW_SHIFT_LEFT: return word_at(span, a << b % BITS_IN_WORD);
    case PRIMITIVE_RAW_SHIFT_RIGHT: return word_at(span, (a ^ sign) >> b % BITS_IN_WORD ^ sign);
    case PRIMITIVE_RAW_SHIFT_RIGHT_UNSIGNED: return word_at(span, a >> b % BITS_IN_WORD);
    case PRIMITIVE_RAW_EQUAL: return ast_boolean(span, a == b);
    case PRIMITIVE_RAW_LESS: return ast_boolean(span, (int64_t)a < (int64_t)b);
    case PRIMITIVE_RAW_BELOW: return ast_boolean(span, a < b);
    default: return NULL;
    }
}

// The n for which the value is 2 to the n, or -1.
static int exact_logarithm(uint64_t value) {
    for (int n = 0; n < BITS_IN_WORD; n++)
        if (value == UINT64_C(1) << n)
            return n;
    return -1;
}

// A cheaper way to combine a word with a constant, or NULL.
static Node *reduce_strength(Primitive primitive, Node *left, uint64_t right) {
    int shift = exact_logarithm(right);
    switch (primitive) {
    case PRIMITIVE_RAW_ADD:
    case PRIMITIVE_RAW_SUBTRACT:
    case PRIMITIVE_RAW_OR:
    case PRIMITIVE_RAW_XOR:
    case PRIMITIVE_RAW_SHIFT_LEFT:
    case PRIMITIVE_RAW_SHIFT_RIGHT:
    case PRIMITIVE_RAW_SHIFT_RIGHT_UNSIGNED: return right == 0 ? left : NULL;
    case PRIMITIVE_RAW_MULTIPLY:
        return shift < 0 ? NULL : raw_with(PRIMITIVE_RAW_SHIFT_LEFT, left, shift);
    case PRIMITIVE_RAW_DIVIDE_UNSIGNED:
        return shift < 0 ? NULL : raw_with(PRIMITIVE_RAW_SHIFT_RIGHT_UNSIGNED, left, shift);
    case PRIMITIVE_RAW_REMAINDER_UNSIGNED:
        return shift < 0 ? NULL : raw_with(PRIMITIVE_RAW_AND, left, (int64_t)(right - 1));
    default: return NULL;
    }
}

static bool commutes(Primitive primitive) {
    return primitive == PRIMITIVE_RAW_ADD || primitive == PRIMITIVE_RAW_MULTIPLY ||
           primitive == PRIMITIVE_RAW_AND || primitive == PRIMITIVE_RAW_OR ||
           primitive == PRIMITIVE_RAW_XOR || primitive == PRIMITIVE_RAW_EQUAL;
}

Node *raw_binary(Primitive primitive, Node *left, Node *right) {
    Node *simpler = NULL;
    if (left->kind == NODE_WORD && right->kind == NODE_WORD)
        simpler = fold_constants(primitive, left->span, (uint64_t)left->integer,
                                 (uint64_t)right->integer);
    else if (left->kind == NODE_WORD && commutes(primitive))
        simpler = raw_with(primitive, right, left->integer);
    else if (right->kind == NODE_WORD)
        simpler = reduce_strength(primitive, left, (uint64_t)right->integer);
    return simpler ? simpler : PRIMITIVE(primitive, left->span, left, right);
}

Node *raw_with(Primitive primitive, Node *left, int64_t right) {
    return raw_binary(primitive, left, word_at(left->span, (uint64_t)right));
}

Node *raw_extend(Node *word, int64_t bits, bool is_signed) {
    if (bits == BITS_IN_WORD)
        return word;
    if (word->kind != NODE_WORD)
        return raw_with(is_signed ? PRIMITIVE_SIGN_EXTEND : PRIMITIVE_ZERO_EXTEND, word, bits);
    return raw_with(is_signed ? PRIMITIVE_RAW_SHIFT_RIGHT : PRIMITIVE_RAW_SHIFT_RIGHT_UNSIGNED,
                    raw_with(PRIMITIVE_RAW_SHIFT_LEFT, word, BITS_IN_WORD - bits),
                    BITS_IN_WORD - bits);
}

static bool is_negation(const Node *test) {
    return test->kind == NODE_IF && if_then(test)->kind == NODE_BOOLEAN && !if_then(test)->truth &&
           if_else(test)->kind == NODE_BOOLEAN && if_else(test)->truth;
}

Node *raw_if(Node *test, Node *yes, Node *no) {
    if (test->kind == NODE_BOOLEAN)
        return test->truth ? yes : no;
    if (is_negation(test))
        return NODE(NODE_IF, test->span, if_test(test), no, yes);
    return NODE(NODE_IF, test->span, test, yes, no);
}

Node *raw_not(Node *test) {
    if (is_negation(test))
        return kid(test, 0);
    return raw_if(test, ast_boolean(test->span, false), ast_boolean(test->span, true));
}

static bool is_atom(const Node *node) {
    return node->kind == NODE_WORD || node->kind == NODE_FLOAT ||
           (node->kind == NODE_NAME && !node->variable->is_assigned);
}

void add_step(Translator *translator, Node *step) {
    if (!is_atom(step))
        ast_add(translator->current.block, step);
}

Node *make_atom(Translator *translator, Node *value, Kind kind, const char *name) {
    if (is_atom(value))
        return value;
    Variable *variable = variable_new(name, translator->span);
    variable->kind = kind;
    add_step(translator, ast_let(variable, value));
    return ast_use(variable, translator->span);
}

Node *use_atom(const Translator *translator, const Node *atom) {
    return ast_copy(atom, translator->span);
}
