// Coverage of matches.
//
// Takes a well-typed tree, and leaves it as it is. Warns of a match that some value gets through,
// with an example, and of an arm that no value reaches. The decision tree shows both: the first is
// a path that ends in no arm, and the second is an arm at the end of no path.
//
//     match t with | Node(Leaf(), _, _) -> 1 | Leaf() -> 0
//     =>  warning: this match has no case for `Node(Node(_, _, _), _, _)`
#include "base/source/diagnostic.h"
#include "base/source/float_text.h"
#include "base/source/quote.h"
#include "base/support/map.h"
#include "base/tree/data_children.h"
#include "stages/4-bendu/decision_tree.h"
#include "stages/4-bendu/passes.h"

#include <inttypes.h>

typedef struct Coverage {
    Part *subject;
    bool *is_reached; // indexed as the match's children are
    const char *example;
    bool example_fails_guard;
} Coverage;

static void describe_part(Buffer *out, const Part *part);

// A value with this head. Any part that `fields` lacks is a wildcard.
static void describe_head(Buffer *out, const Node *head, int field_count, Parts fields) {
    const char *brackets = head->kind == NODE_ARRAY    ? "[]"
                           : head->kind == NODE_RECORD ? "{}"
                                                       : "()";
    switch (head->kind) {
    case NODE_INTEGER: buffer_printf(out, "%" PRId64, head->integer); return;
    case NODE_FLOAT: buffer_add(out, float_text_with_point(head->number).text); return;
    case NODE_CHARACTER: buffer_add(out, quote_character((int32_t)head->integer)); return;
    case NODE_BOOLEAN:
    case NODE_STRING: buffer_add(out, head_key(head)); return;
    default: break;
    }
    if (head->kind == NODE_CONSTRUCT && head->shape->kind == SHAPE_DATA)
        buffer_add(out, head->shape->name);
    buffer_add_char(out, brackets[0]);
    for (int i = 0; i < field_count; i++) {
        buffer_add(out, i ? ", " : "");
        if (head->kind == NODE_RECORD)
            buffer_printf(out, "%s: ", kid(head, i)->name);
        describe_part(out, i < fields.count ? fields.items[i] : &(Part){0});
    }
    buffer_add(out, head->kind == NODE_RECORD && head->is_open ? ", ..." : "");
    buffer_add_char(out, brackets[1]);
}

// The heads of a type, simplest first.
static Node nth_head(const Node *like, int n) {
    Node head = {.kind = like->kind};
    switch (like->kind) {
    case NODE_CONSTRUCT: head.shape = like->shape->siblings[n]; break;
    case NODE_BOOLEAN: head.truth = n; break;
    case NODE_ARRAY: head.kids.count = n; break;
    case NODE_FLOAT: head.number = n; break;
    case NODE_CHARACTER: head.integer = 'a' + n; break;
    case NODE_STRING: {
        Buffer *digits = NEW(Buffer);
        buffer_add(digits, n ? arena_format("%d", n) : "");
        head.string = digits;
        break;
    }
    default: head.integer = n;
    }
    return head;
}

// A value that fits none of a test's cases.
static void describe_other(Buffer *out, const Decision *test) {
    Map taken = {0};
    FOR_EACH (Case, outcome, test->cases)
        map_put(&taken, head_key(outcome.head), &taken);
    for (int n = 0;; n++) {
        Node head = nth_head(test->cases.items[0].head, n);
        if (!map_get(&taken, head_key(&head))) {
            int count = head.kind == NODE_CONSTRUCT ? head.shape->field_count : head.kids.count;
            describe_head(out, &head, count, (Parts){0});
            return;
        }
    }
}

static void describe_part(Buffer *out, const Part *part) {
    if (part->known)
        describe_head(out, part->known->head, part->known->fields.count, part->known->fields);
    else if (part->ruled_out)
        describe_other(out, part->ruled_out);
    else
        buffer_add(out, "_");
}

// On the way down, each part records what the tests so far have said about it.
static void walk(Coverage *coverage, const Decision *decision, bool failed_guard) {
    if (!decision)
        return;
    switch (decision->action) {
    case NO_ARM:
        if (!coverage->example || (coverage->example_fails_guard && !failed_guard)) {
            Buffer example = {0};
            describe_part(&example, coverage->subject);
            coverage->example = example.bytes;
            coverage->example_fails_guard = failed_guard;
        }
        break;
    case CHOOSE_ARM:
        coverage->is_reached[decision->arm] = true;
        walk(coverage, decision->otherwise, true);
        break;
    case TEST_PART:
        for (int i = 0; i < decision->cases.count; i++) {
            decision->part->known = &decision->cases.items[i];
            walk(coverage, decision->cases.items[i].next, failed_guard);
        }
        *decision->part = (Part){.ruled_out = decision};
        walk(coverage, decision->otherwise, failed_guard);
        *decision->part = (Part){0};
        break;
    }
}

static void check_match(const Node *match) {
    Coverage coverage = {.subject = NEW(Part), .is_reached = NEW_ARRAY(bool, match->kids.count)};
    const Decision *tree = build_decision_tree(match, coverage.subject);
    if (!tree)
        return;
    walk(&coverage, tree, false);
    if (coverage.example)
        add_hint(warning_at(match->span, "this match has no case for `%s`%s", coverage.example,
                            coverage.example_fails_guard ? " if its guard is false" : ""),
                 "such a value would be a run-time error; `_` matches anything");
    for (int arm = 1; arm < match->kids.count; arm++)
        if (!coverage.is_reached[arm])
            add_hint(warning_at(arm_pattern(kid(match, arm))->span, "this case is unreachable"),
                     "the cases before it match every value that it matches");
}

static void visit(Node *node, void *context) {
    if (node->kind == NODE_MATCH)
        check_match(node);
    ast_visit_kids(node, visit, context);
}

void check_coverage(Program *program) {
    visit(program->tree, NULL);
}
