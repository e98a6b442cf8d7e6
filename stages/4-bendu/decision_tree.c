// The arms that may still match form a matrix, with a row for each arm and a column for each part
// of the subject that is still to be looked at.
//
//     If there is no row, no arm matches.
//     If the first row is all wildcards, its arm matches.
//     Otherwise test a part that the first row needs. For each outcome, keep the rows that agree
//     with it, and put that part's fields in place of its column.
#include "stages/4-bendu/decision_tree.h"

#include "base/source/diagnostic.h"
#include "base/source/quote.h"
#include "base/support/map.h"
#include "base/tree/data_children.h"

#include <inttypes.h>

// A tree can be exponentially larger than its match. This bounds the rows in all its matrices.
enum { MOST_ROWS = 2000000 };

// A pattern that says something about a part. A row keeps only these, and omits its wildcards.
typedef struct Demand {
    Part *part;
    const Node *pattern;
} Demand;

typedef struct Row {
    int arm;
    VECTOR(Demand) demands;
    PatternBindings bindings;
} Row;

typedef VECTOR(Row) Matrix;

typedef struct TreeBuilder {
    const Node *match;
    long rows_made;
} TreeBuilder;

static void add_pattern(Row *row, Part *part, const Node *pattern) {
    switch (pattern->kind) {
    case NODE_WILDCARD: break;
    case NODE_BINDER: PUSH(row->bindings, (PatternBinding){pattern->variable, part}); break;
    case NODE_ANNOTATED: add_pattern(row, part, annotated_node(pattern)); break;
    case NODE_BOTH:
        add_pattern(row, part, kid(pattern, 0));
        add_pattern(row, part, kid(pattern, 1));
        break;
    default: PUSH(row->demands, (Demand){part, pattern});
    }
}

static const Node *demand_on(const Row *row, const Part *part) {
    FOR_EACH (Demand, demand, row->demands)
        if (demand.part == part)
            return demand.pattern;
    return NULL;
}

Name head_key(const Node *head) {
    switch (head->kind) {
    case NODE_CONSTRUCT: return intern(head->shape->name);
    case NODE_RECORD: return intern("record");
    case NODE_BOOLEAN: return intern(head->truth ? "True" : "False");
    case NODE_ARRAY: return intern(arena_format("%d", head->kids.count));
    case NODE_FLOAT: return intern(arena_format("%a", head->number + 0.0)); // -0 becomes 0
    case NODE_STRING: return intern(quote_bytes(head->string->bytes, head->string->length));
    default: return intern(arena_format("%" PRId64, head->integer));
    }
}

// How many different heads the values of this head's type have; 0 if they are countless.
static int head_count(const Node *head) {
    if (head->kind == NODE_CONSTRUCT)
        return head->shape->kind == SHAPE_DATA ? head->shape->sibling_count : 1;
    return head->kind == NODE_BOOLEAN ? 2 : head->kind == NODE_RECORD;
}

// Record patterns may each name different labels. Their common head has them all.
static Node *common_record(Matrix matrix, const Part *part, const Node *first) {
    Node *head = ast_copy(first, first->span);
    head->kids.count = 0;
    Map seen = {0};
    FOR_EACH (Row, row, matrix) {
        const Node *pattern = demand_on(&row, part);
        for (int i = 0; pattern && i < pattern->kids.count; i++) {
            if (!map_get(&seen, kid(pattern, i)->name))
                ast_add(head, kid(pattern, i));
            map_put(&seen, kid(pattern, i)->name, head);
        }
    }
    return head;
}

static Part *field_for(const Case *outcome, const Node *pattern, int index) {
    if (pattern->kind != NODE_RECORD)
        return outcome->fields.items[index];
    int place = 0;
    while (kid(outcome->head, place)->name != kid(pattern, index)->name)
        place++;
    return outcome->fields.items[place];
}

// The row, given that the part has this outcome.
static Row specialise(const Row *row, const Part *part, const Case *outcome) {
    Row result = {.arm = row->arm, .bindings = row->bindings};
    result.bindings.capacity = result.bindings.count; // so that adding to them makes a copy
    FOR_EACH (Demand, demand, row->demands) {
        if (demand.part != part) {
            PUSH(result.demands, demand);
            continue;
        }
        FOR_EACH (const Node *, field, demand.pattern->kids)
            add_pattern(&result, field_for(outcome, demand.pattern, field_index),
                        field->kind == NODE_ENTRY ? entry_value(field) : field);
    }
    return result;
}

// Of the parts that the first row needs, the one that the longest run of rows needs.
static Part *choose_part(Matrix matrix) {
    Part *best = NULL;
    int best_run = 0;
    FOR_EACH (Demand, demand, matrix.items[0].demands) {
        int run = 1;
        while (run < matrix.count && demand_on(&matrix.items[run], demand.part))
            run++;
        if (run > best_run)
            best = demand.part, best_run = run;
        if (run == matrix.count)
            break;
    }
    return best;
}

// Adds a case for each head in the part's column, and maps each head's key to its index, plus one.
static Map find_cases(Decision *test, Matrix matrix) {
    Map numbers = {0};
    FOR_EACH (Row, row, matrix) {
        const Node *head = demand_on(&row, test->part);
        if (!head || map_get(&numbers, head_key(head)))
            continue;
        Case outcome = {.head = head->kind == NODE_RECORD ? common_record(matrix, test->part, head)
                                                          : head};
        while (outcome.fields.count < outcome.head->kids.count)
            PUSH(outcome.fields, NEW(Part));
        PUSH(test->cases, outcome);
        map_put(&numbers, head_key(head), (void *)(intptr_t)test->cases.count);
    }
    return numbers;
}

static Decision *decide(TreeBuilder *builder, Matrix matrix);

static void test_part(TreeBuilder *builder, Decision *test, Matrix matrix) {
    Map numbers = find_cases(test, matrix);
    Matrix *given = NEW_ARRAY(Matrix, test->cases.count), indifferent = {0};
    FOR_EACH (Row, row, matrix) {
        const Node *pattern = demand_on(&row, test->part);
        if (pattern) {
            intptr_t i = (intptr_t)map_get(&numbers, head_key(pattern)) - 1;
            PUSH(given[i], specialise(&row, test->part, &test->cases.items[i]));
            builder->rows_made += 1 + row.demands.count / 8;
            continue;
        }
        PUSH(indifferent, row);
        for (int i = 0; i < test->cases.count && builder->rows_made++ < MOST_ROWS; i++)
            PUSH(given[i], row);
    }
    for (int i = 0; i < test->cases.count; i++)
        test->cases.items[i].next = decide(builder, given[i]);
    if (test->cases.count != head_count(test->cases.items[0].head))
        test->otherwise = decide(builder, indifferent);
}

static Decision *decide(TreeBuilder *builder, Matrix matrix) {
    Decision *decision = NEW(Decision);
    if (matrix.count == 0 || builder->rows_made >= MOST_ROWS)
        return decision;
    Row first = matrix.items[0];
    if (first.demands.count) {
        *decision = (Decision){TEST_PART, .part = choose_part(matrix)};
        test_part(builder, decision, matrix);
        return decision;
    }
    *decision = (Decision){CHOOSE_ARM, .arm = first.arm, .bindings = first.bindings};
    if (ast_has_guard(kid(builder->match, first.arm)))
        decision->otherwise = decide(builder, (Matrix){matrix.items + 1, matrix.count - 1, 0});
    return decision;
}

Decision *build_decision_tree(const Node *match, Part *subject) {
    Matrix matrix = {0};
    for (int arm = 1; arm < match->kids.count; arm++) {
        Row row = {.arm = arm};
        add_pattern(&row, subject, arm_pattern(kid(match, arm)));
        PUSH(matrix, row);
    }
    TreeBuilder builder = {match, 0};
    Decision *tree = decide(&builder, matrix);
    if (builder.rows_made < MOST_ROWS)
        return tree;
    add_hint(error_at(match->span, "this match has too many combinations of cases"),
             "split it into smaller matches");
    return NULL;
}
