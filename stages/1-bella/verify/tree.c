// Puts a tree checker together, runs it, and reports what it finds.
#include "stages/1-bella/verify/tree.h"

#include "base/source/diagnostic.h"

#include <assert.h>

void allow_nodes(TreeChecker *checker, const Production *productions, int count) {
    for (const Production *production = productions; production < productions + count;
         production++) {
        const Production **newest_first = checker->productions[production->kind];
        assert(!newest_first[MOST_PRODUCTIONS - 1]);
        for (int i = MOST_PRODUCTIONS - 1; i > 0; i--)
            newest_first[i] = newest_first[i - 1];
        newest_first[0] = production;
        checker->properties[production->kind] |= production->properties;
    }
}

void add_rule(TreeChecker *checker, NodeKind kind, TreeRule *rule) {
    int count = 0;
    while (count < MOST_RULES && checker->rules[kind][count])
        count++;
    assert(count < MOST_RULES);
    checker->rules[kind][count] = rule;
}

void add_rule_for_all(TreeChecker *checker, TreeRule *rule) {
    for (int kind = 0; kind < NODE_KIND_COUNT; kind++)
        add_rule(checker, (NodeKind)kind, rule);
}

bool check_tree(TreeChecker *checker, const Program *program) {
    jmp_buf escape;
    checker->escape = &escape;
    if (setjmp(escape))
        return false;
    if (!program->tree)
        breach(checker, NULL, "leave the whole program in `program->tree`", "there is no tree");
    if (checker->is_resolved)
        checker->facts = NEW_ARRAY(VariableFacts, variable_count());
    check_grammar(checker, program->tree);
    check_scopes(checker, program->tree);
    return true;
}

static bool is_in_its_source(Span span) {
    return span.source && 0 <= span.start && span.start <= span.end &&
           span.end <= span.source->length;
}

void breach(TreeChecker *checker, const Place *place, const char *hint, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(format, arguments);
    va_end(arguments);
    while (place && !is_in_its_source(place->node->span))
        place = place->parent;
    add_hint(error_at(place ? place->node->span : (Span){0}, "%s", message), "%s", hint);
    longjmp(*checker->escape, 1);
}

const char *node_phrase(const Node *node) {
    const char *word = node_kind_word(node->kind);
    Name name = node->variable ? node->variable->name : node->name;
    if ((node->kind == NODE_NAME || node->kind == NODE_BINDER) && name)
        return arena_format("the %s `%s`", word, name);
    if (node->kind == NODE_PRIMITIVE && node->primitive > NO_PRIMITIVE &&
        node->primitive < PRIMITIVE_COUNT)
        word = PRIMITIVE_INFO[node->primitive].name;
    return arena_format("this `%s`", word);
}

const Node *function_named(const TreeChecker *checker, const Node *name) {
    if (name->kind != NODE_NAME)
        return NULL;
    const VariableFacts *facts = facts_of(checker, name->variable);
    return facts->value && facts->value->kind == NODE_FUNCTION && !facts->is_assigned ? facts->value
                                                                                      : NULL;
}
