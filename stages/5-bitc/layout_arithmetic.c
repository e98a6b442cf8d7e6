// Arithmetic on sized numbers, done on words and doubles. A narrow integer is always extended to
// fill its word, by its sign or by zeros, and a single is always a double that has been rounded.
//
//     (+ a b), on uint8   =>   (zero-extend (add a b) 8)
//     (* x y), on float   =>   (round-to-single (*. x y))
#include "base/source/diagnostic.h"
#include "base/tree/children.h"
#include "stages/5-bitc/layout.h"

typedef struct Choices {
    Primitive on_signed, on_unsigned, on_floats;
} Choices;

#define ON_WORDS(name) PRIMITIVE_RAW_##name, PRIMITIVE_RAW_##name
#define BY_SIGN(name) PRIMITIVE_RAW_##name, PRIMITIVE_RAW_##name##_UNSIGNED
#define ORDERED PRIMITIVE_RAW_LESS, PRIMITIVE_RAW_BELOW

static const Choices CHOICES[PRIMITIVE_COUNT] = {
    [PRIMITIVE_ADD] = {ON_WORDS(ADD), PRIMITIVE_FLOAT_ADD},
    [PRIMITIVE_SUBTRACT] = {ON_WORDS(SUBTRACT), PRIMITIVE_FLOAT_SUBTRACT},
    [PRIMITIVE_MULTIPLY] = {ON_WORDS(MULTIPLY), PRIMITIVE_FLOAT_MULTIPLY},
    [PRIMITIVE_DIVIDE] = {BY_SIGN(DIVIDE), PRIMITIVE_FLOAT_DIVIDE},
    [PRIMITIVE_REMAINDER] = {BY_SIGN(REMAINDER), PRIMITIVE_FLOAT_REMAINDER},
    [PRIMITIVE_NEGATE] = {ON_WORDS(SUBTRACT), PRIMITIVE_FLOAT_NEGATE},
    [PRIMITIVE_SQRT] = {.on_floats = PRIMITIVE_SQRT},
    [PRIMITIVE_BIT_AND] = {ON_WORDS(AND), NO_PRIMITIVE},
    [PRIMITIVE_BIT_OR] = {ON_WORDS(OR), NO_PRIMITIVE},
    [PRIMITIVE_BIT_XOR] = {ON_WORDS(XOR), NO_PRIMITIVE},
    [PRIMITIVE_SHIFT_LEFT] = {ON_WORDS(SHIFT_LEFT), NO_PRIMITIVE},
    [PRIMITIVE_SHIFT_RIGHT] = {BY_SIGN(SHIFT_RIGHT), NO_PRIMITIVE},
    [PRIMITIVE_EQUAL] = {ON_WORDS(EQUAL), PRIMITIVE_FLOAT_EQUAL},
    [PRIMITIVE_NOT_EQUAL] = {ON_WORDS(EQUAL), PRIMITIVE_FLOAT_NOT_EQUAL},
    [PRIMITIVE_LESS] = {ORDERED, PRIMITIVE_FLOAT_LESS},
    [PRIMITIVE_LESS_EQUAL] = {ORDERED, PRIMITIVE_FLOAT_LESS_EQUAL},
    [PRIMITIVE_GREATER] = {ORDERED, PRIMITIVE_FLOAT_GREATER},
    [PRIMITIVE_GREATER_EQUAL] = {ORDERED, PRIMITIVE_FLOAT_GREATER_EQUAL},
};

static Primitive chosen(const Node *node) {
    Choices choices = CHOICES[node->primitive];
    TypeForm form = form_of(first_operand(node)->type);
    if (form == IS_FLOATING)
        return choices.on_floats;
    return form == IS_SIGNED ? choices.on_signed : choices.on_unsigned;
}

bool is_system_primitive(Primitive primitive) {
#define X(identifier, name, arity) primitive == PRIMITIVE_##identifier ||
    return SYSTEM_PRIMITIVES(X) false;
#undef X
}

bool is_typed_comparison(const Node *node) {
    Primitive raw =
        node->kind == NODE_PRIMITIVE ? CHOICES[node->primitive].on_signed : NO_PRIMITIVE;
    return raw == PRIMITIVE_RAW_EQUAL || raw == PRIMITIVE_RAW_LESS;
}

// A character or a Boolean counts as an unsigned number.
static int64_t bits_of(Type *type) {
    return layout_of(type)->size * BITS_IN_BYTE;
}

static Node *wrap(Node *value, Type *type) {
    if (form_of(type) != IS_FLOATING)
        return raw_extend(value, bits_of(type), form_of(type) == IS_SIGNED);
    return bits_of(type) < BITS_IN_WORD ? PRIMITIVE(PRIMITIVE_ROUND_TO_SINGLE, value->span, value)
                                        : value;
}

// For a use that looks at only the low bits of a word, so that it need not be extended first.
static Node *low_bits_of(Node *word, Type *type) {
    bool is_extension = word->kind == NODE_PRIMITIVE && (word->primitive == PRIMITIVE_SIGN_EXTEND ||
                                                         word->primitive == PRIMITIVE_ZERO_EXTEND);
    return is_extension && second_operand(word)->integer >= bits_of(type) ? first_operand(word)
                                                                          : word;
}

static bool refuses_quad(const Node *node) {
    bool has_quad = is_aggregate_type(node->type) ||
                    (node->kids.count > 0 && is_aggregate_type(first_operand(node)->type));
    if (has_quad && error_count() == 0)
        error_at(node->span, "a `quad` can be stored and copied, but there is no arithmetic on it")
            ->hint = "use `double`";
    return has_quad;
}

static Nodes operands_of(Translator *translator, const Node *node) {
    Nodes operands = {0};
    FOR_EACH (Node *, operand, node->kids) {
        Node *value = translate_apart(translator, operand, VALUE_GOAL);
        PUSH(operands, value);
    }
    return operands;
}

// The core has only = and <, so the others are negated, or have their operands exchanged.
Node *translate_comparison(Translator *translator, Node *node) {
    if (refuses_quad(node))
        return ast_boolean(node->span, false);
    Nodes operands = operands_of(translator, node);
    if (form_of(first_operand(node)->type) == IS_FLOATING)
        return ast_primitive(chosen(node), node->span, operands);
    Primitive wanted = node->primitive;
    Node *left = operands.items[0], *right = operands.items[1], *test;
    if (wanted == PRIMITIVE_GREATER || wanted == PRIMITIVE_LESS_EQUAL) {
        if (right->kind != NODE_WORD)
            left = make_atom(translator, left, KIND_WORD, "left");
        test = raw_binary(chosen(node), right, left);
    } else {
        test = raw_binary(chosen(node), left, right);
    }
    bool is_opposite = wanted == PRIMITIVE_NOT_EQUAL || wanted == PRIMITIVE_LESS_EQUAL ||
                       wanted == PRIMITIVE_GREATER_EQUAL;
    return is_opposite ? raw_not(test) : test;
}

// The machine looks at only six bits of the distance, but a long shift must move every bit out.
static Node *shift(Translator *translator, Primitive primitive, Node *word, Node *distance) {
    if (distance->kind == NODE_WORD && (uint64_t)distance->integer < BITS_IN_WORD)
        return raw_binary(primitive, word, distance);
    word = make_atom(translator, word, KIND_WORD, "bits");
    distance = make_atom(translator, distance, KIND_WORD, "distance");
    Node *emptied = primitive == PRIMITIVE_RAW_SHIFT_RIGHT
                        ? raw_with(primitive, use_atom(translator, word), BITS_IN_WORD - 1)
                        : raw_word(translator, 0);
    return raw_if(raw_with(PRIMITIVE_RAW_BELOW, use_atom(translator, distance), BITS_IN_WORD),
                  raw_binary(primitive, word, distance), emptied);
}

// Gives the core for an operation on integers of the node's type. The operands are extended, and
// so must the result be; but many operations cannot take it out of range, and need no wrapping.
static Node *integer_operation(Translator *translator, const Node *node, Node *left, Node *right) {
    // exercise
    Primitive raw = chosen(node);
    Type *type = node->type;
    switch (node->primitive) {
    case PRIMITIVE_ADD:
    case PRIMITIVE_SUBTRACT:
    case PRIMITIVE_NEGATE:
    case PRIMITIVE_MULTIPLY:
        return wrap(raw_binary(raw, low_bits_of(left, type), low_bits_of(right, type)), type);
    case PRIMITIVE_SHIFT_LEFT:
        return wrap(shift(translator, raw, low_bits_of(left, type), right), type);
    case PRIMITIVE_SHIFT_RIGHT: return shift(translator, raw, left, right);
    default: break;
    }
    // The most negative integer, divided by -1, is one too large.
    bool may_overflow =
        raw == PRIMITIVE_RAW_DIVIDE && (right->kind != NODE_WORD || right->integer == -1);
    Node *result = raw_binary(raw, left, right);
    return may_overflow ? wrap(result, type) : result;
}

static Node *convert_number(Node *value, Type *from, Type *to) {
    bool is_from_signed = form_of(from) == IS_SIGNED, is_to_signed = form_of(to) == IS_SIGNED;
    bool is_from_float = form_of(from) == IS_FLOATING, is_to_float = form_of(to) == IS_FLOATING;
    if (is_to_float && !is_from_float) {
        Primitive how = is_from_signed ? PRIMITIVE_SIGNED_TO_DOUBLE : PRIMITIVE_UNSIGNED_TO_DOUBLE;
        return wrap(PRIMITIVE(how, value->span, value), to);
    }
    if (is_from_float && !is_to_float) {
        Primitive how = is_to_signed ? PRIMITIVE_DOUBLE_TO_SIGNED : PRIMITIVE_DOUBLE_TO_UNSIGNED;
        return wrap(PRIMITIVE(how, value->span, value), to);
    }
    bool always_fits = is_from_signed == is_to_signed ? bits_of(from) <= bits_of(to)
                                                      : is_to_signed && bits_of(from) < bits_of(to);
    return always_fits ? value : wrap(low_bits_of(value, to), to);
}

// What the system gives is a word, or nothing.
static Node *system_call(Translator *translator, const Node *node, Nodes operands) {
    Node *call = ast_primitive(node->primitive, node->span, operands);
    if (operands.count == 0)
        return wrap(call, node->type);
    add_step(translator, call);
    return raw_zero(translator, node->type);
}

Node *translate_primitive(Translator *translator, Node *node) {
    Primitive primitive = node->primitive;
    if (primitive == PRIMITIVE_UNDEFINED || (!is_system_primitive(primitive) && refuses_quad(node)))
        return raw_zero(translator, node->type);
    Nodes operands = operands_of(translator, node);
    if (is_system_primitive(primitive))
        return system_call(translator, node, operands);
    Node *first = operands.items[0];
    if (primitive == PRIMITIVE_SAME)
        return first;
    if (primitive == PRIMITIVE_NEW_VECTOR)
        return new_object(translator, type_part(node->type, 0), first);
    if (primitive == PRIMITIVE_CONVERT)
        return convert_number(first, first_operand(node)->type, node->type);
    if (form_of(node->type) == IS_FLOATING)
        return wrap(ast_primitive(chosen(node), node->span, operands), node->type);
    if (primitive == PRIMITIVE_NEGATE)
        return integer_operation(translator, node, raw_word(translator, 0), first);
    return integer_operation(translator, node, first, operands.items[1]);
}
