// Switches. One case always fits, so the last needs no test.
//
//     (switch xs (case c nil 0) (case c cons (member car c)))
//     =>  (if (member nil xs) 0 (block (let c xs) (member car c)))
#include "base/exact/children.h"
#include "stages/5-bitc/control/control.h"

// Later passes recurse over the tree, so more cases than this are split in two.
enum { LONGEST_CHAIN = 256 };

static Nodes some_of(Nodes nodes, int first, int end) {
    return (Nodes){nodes.items + first, end - first, 0};
}

static Nodes labels_in(Nodes cases) {
    Nodes labels = {0};
    FOR_EACH (const Node *, arm, cases)
        for (int i = 1; i < arm->kids.count - 1; i++)
            PUSH(labels, kid(arm, i));
    return labels;
}

static Node *fits(Variable *subject, const Node *label) {
    Span span = label->span;
    if (label->kind == NODE_MAKE)
        return typed_leg_test(subject, label->leg, span);
    if (label->kind == NODE_CONSTRUCT)
        return typed_boolean(true, span);
    return with_type(type_boolean(), PRIMITIVE(PRIMITIVE_EQUAL, span, typed_use(subject, span),
                                               ast_copy(label, span)));
}

static Node *fits_any(Variable *subject, Nodes labels) {
    if (labels.count == 1)
        return fits(subject, labels.items[0]);
    int half = labels.count / 2;
    Node *first = fits_any(subject, some_of(labels, 0, half));
    return typed_if(first, typed_boolean(true, first->span),
                    fits_any(subject, some_of(labels, half, labels.count)));
}

static Node *take_case(const Control *control, Variable *subject, const Node *arm) {
    Node *block = ast_leaf(NODE_BLOCK, arm->span);
    if (map_get(&control->is_used, variable_of(arm)))
        ast_add(block, typed_let(variable_of(arm), typed_use(subject, arm->span)));
    return end_typed_block(block, case_body(arm));
}

static Node *choose_case(const Control *control, Variable *subject, Nodes cases) {
    if (cases.count == 1)
        return take_case(control, subject, cases.items[0]);
    int split = cases.count > LONGEST_CHAIN ? cases.count / 2 : 1;
    Nodes first = some_of(cases, 0, split), rest = some_of(cases, split, cases.count);
    return typed_if(fits_any(subject, labels_in(first)), choose_case(control, subject, first),
                    choose_case(control, subject, rest));
}

Node *spell_out_switch(const Control *control, const Node *node) {
    Nodes cases = {0};
    FOR_EACH (Node *, arm, kids_from(node, 1)) {
        PUSH(cases, arm);
        if (arm->kids.count == 2) // `otherwise`
            break;
    }
    Node *block = ast_leaf(NODE_BLOCK, node->span);
    Variable *subject = name_in(block, match_subject(node), "subject");
    return end_typed_block(block, choose_case(control, subject, cases));
}
