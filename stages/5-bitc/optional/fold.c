// Constant folding, for raw words.
//
// Takes a raw core tree. Guarantees what stage 1's folding does, for the primitives on words too.
// Layout has folded what it could see; this finds what inlining has brought together, such as a
// Boolean that is made only to be tested.
//
//     (eq? (if (lt? a b) 1 0) 0)   =>   (if (lt? a b) false true)
#include "stages/1-bella/fold.h"

#include "base/tree/children.h"
#include "stages/5-bitc/layout.h"
#include "stages/5-bitc/passes.h"

// Moves a comparison with a constant inwards, to each place where the word is decided.
static Node *compare_within(Node *word, int64_t constant) {
    if (word->kind == NODE_IF) {
        word->kids.items[1] = compare_within(if_then(word), constant);
    } else if (word->kind != NODE_BLOCK) {
        return raw_with(PRIMITIVE_RAW_EQUAL, word, constant);
    }
    LAST(word->kids) = compare_within(last_kid(word), constant);
    return word;
}

static Node *fold_raw_primitive(Node *node) {
    if (node->kids.count != 2 || node->primitive < PRIMITIVE_RAW_ADD)
        return fold_float_primitive(node);
    Node *left = first_operand(node), *right = second_operand(node);
    if (node->primitive == PRIMITIVE_SIGN_EXTEND || node->primitive == PRIMITIVE_ZERO_EXTEND)
        return raw_extend(left, right->integer, node->primitive == PRIMITIVE_SIGN_EXTEND);
    if (node->primitive == PRIMITIVE_RAW_EQUAL && right->kind == NODE_WORD)
        return compare_within(left, right->integer);
    return raw_binary(node->primitive, left, right);
}

void fold_raw_words(Program *program) {
    fold_with(program, fold_raw_primitive);
}
