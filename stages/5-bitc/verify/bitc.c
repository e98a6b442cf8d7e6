// What BitC's trees must be like after each pass. The general checker sees to their grammar and
// their scopes, and then the checks of checks.h can take those for granted.
#include "stages/5-bitc/verify/bitc.h"

#include "stages/2-v/verify/heap.h"
#include "stages/5-bitc/verify/checks.h"

void breach_at(const Node *node, const Variable *owner, const char *hint, const char *format, ...) {
    if (error_count())
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(format, arguments);
    va_end(arguments);
    const char *where = owner ? arena_format("in `%s`", owner->name) : "at the top level";
    add_hint(error_at(node->span, "%s, %s, %s", node_phrase(node), where, text), "%s", hint);
}

// ---- From parse to resolve ----

// Any node of these kinds, with any children. The parser alone decides how they nest.
#define LOOSELY(identifier, word) {NODE_##identifier, AN_EXPRESSION, {MANY | AN_EXPRESSION}, 0},

// clang-format off
static const Production DECLARED[] = {
    CORE_NODES(LOOSELY) TYPED_NODES(LOOSELY) LABEL_NODES(LOOSELY) CLASS_NODES(LOOSELY)
    LOOSELY(INTEGER, ) LOOSELY(BIG_INTEGER, ) LOOSELY(CHARACTER, ) LOOSELY(STRING, )
    LOOSELY(CONSTRUCT, ) LOOSELY(ARRAY, ) LOOSELY(INDEX, ) LOOSELY(ENTRY, ) LOOSELY(ANNOTATED, )
    LOOSELY(TYPE_NAME, ) LOOSELY(TYPE_FUNCTION, ) LOOSELY(TYPE_VARIABLE, ) LOOSELY(DATA_TYPE, )
    LOOSELY(CONSTRUCTOR, )
};

static const Production PARSED[] = {
    MODULE_NODES(LOOSELY) LOOSELY(IMPORT, ) LOOSELY(EXPOSE, ) LOOSELY(LET_GROUP, )
    LOOSELY(WILDCARD, )
};
// clang-format on

void verify_bitc_syntax(const Program *program) {
    TreeChecker checker = {.root = AN_EXPRESSION};
    ALLOW_NODES(&checker, DECLARED);
    ALLOW_NODES(&checker, PARSED);
    check_tree(&checker, program);
}

static void check_resolved(TreeChecker *checker, const Place *place) {
    if (!place->node->variable)
        breach(checker, place, "name resolution must set it", "%s has no `variable`",
               node_phrase(place->node));
}

static void require_variables(TreeChecker *checker) {
    add_rule(checker, NODE_NAME, check_resolved);
    add_rule(checker, NODE_BINDER, check_resolved);
    add_rule(checker, NODE_LEAVE, check_resolved);
}

void verify_bitc_names(const Program *program) {
    TreeChecker checker = {.root = AN_EXPRESSION};
    ALLOW_NODES(&checker, DECLARED);
    require_variables(&checker);
    check_tree(&checker, program);
}

// ---- Typed programs ----

static const Production LABELS[] = {
    {NODE_LABELLED, AN_EXPRESSION, {A_BINDER, AN_EXPRESSION}, 0},
    {NODE_LEAVE, AN_EXPRESSION, {AN_EXPRESSION}, HAS_VARIABLE},
};

static const Production TYPED[] = {
    {NODE_LET, AN_EXPRESSION, {A_BINDER, AN_EXPRESSION}, BINDS_LAST},
    {NODE_LET, A_DEFINITION, {A_BINDER, A_FUNCTION}, BINDS_LAST},
    {NODE_LET_REC, AN_EXPRESSION, {MANY | A_DEFINITION}, 0},
    {NODE_INTEGER, AN_EXPRESSION, {0}, 0},
    {NODE_FLOAT, AN_EXPRESSION, {0}, 0},
    {NODE_CHARACTER, AN_EXPRESSION, {0}, 0},
    {NODE_STRING, AN_EXPRESSION, {0}, HAS_TEXT},
    {NODE_CONSTRUCT, AN_EXPRESSION, {0}, HAS_SHAPE},
    {NODE_SIZE_OF, AN_EXPRESSION, {0}, HAS_NAME},
    {NODE_ARRAY, AN_EXPRESSION, {MANY | AN_EXPRESSION}, 0},
    {NODE_MAKE, AN_EXPRESSION, {MANY | AN_EXPRESSION}, 0},
    {NODE_INDEX, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_MEMBER, AN_EXPRESSION, {AN_EXPRESSION}, HAS_NAME},
    {NODE_DEREF, AN_EXPRESSION, {AN_EXPRESSION}, 0},
    {NODE_DUP, AN_EXPRESSION, {AN_EXPRESSION}, 0},
    {NODE_SET, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_ALIAS, AN_EXPRESSION, {AN_EXPRESSION}, 0},
    {NODE_ARRAY_REF, AN_EXPRESSION, {AN_EXPRESSION}, 0},
};

static const Production LOOPS_AND_SWITCHES[] = {
    {NODE_SWITCH, AN_EXPRESSION, {AN_EXPRESSION, MANY | AN_ARM, AN_ARM}, 0},
    {NODE_CASE, AN_ARM, {A_BINDER, MANY | AN_EXPRESSION, AN_EXPRESSION}, OPENS_SCOPE},
    {NODE_LOOP,
     AN_EXPRESSION,
     {MANY | A_PART, AN_EXPRESSION, AN_EXPRESSION, AN_EXPRESSION},
     OPENS_SCOPE},
    {NODE_STEP, A_PART, {A_BINDER, AN_EXPRESSION, AN_EXPRESSION}, 0},
};

static const Production WHILES[] = {{NODE_WHILE, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, 0}};

static const Production EXCEPTIONS[] = {
    {NODE_TRY, AN_EXPRESSION, {AN_EXPRESSION, A_BINDER, AN_EXPRESSION}, OPENS_SCOPE},
    {NODE_THROW, AN_EXPRESSION, {AN_EXPRESSION}, HAS_SPAN},
};

// A step's next value may use the variables of later steps.
static void open_loop(TreeChecker *checker, const Place *binder) {
    if (is_child_of(binder, NODE_STEP, 0) && binder->parent->index == 0)
        FOR_EACH (const Node *, step, ast_loop_steps(binder->parent->parent->node))
            facts_of(checker, variable_of(step))->is_in_scope = true;
}

static TreeChecker typed_checker(void) {
    TreeChecker checker = core_checker();
    checker.root = A_PROGRAM;
    ALLOW_NODES(&checker, TYPED);
    ALLOW_NODES(&checker, LABELS);
    ALLOW_PRIMITIVES(&checker, VALUE_PRIMITIVES);
    ALLOW_PRIMITIVES(&checker, TYPED_PRIMITIVES);
    ALLOW_PRIMITIVES(&checker, SYSTEM_PRIMITIVES);
    checker.primitives[PRIMITIVE_NEGATE] = checker.primitives[PRIMITIVE_SQRT] = true;
    return checker;
}

// After inference, no pass looks inside the declaration of a type, so those are left out.
static bool check_typed_tree(TreeChecker *checker, const Program *program) {
    Program rest = *program;
    if (program->tree && program->tree->kind == NODE_BLOCK) {
        rest.tree = ast_leaf(NODE_BLOCK, program->tree->span);
        FOR_EACH (Node *, item, program->tree->kids)
            if (!item || item->kind != NODE_DATA_TYPE)
                ast_add(rest.tree, item);
    }
    return check_tree(checker, &rest);
}

// Scopes are not followed yet, since a method has no declaration.
void verify_bitc_types(const Program *program) {
    TreeChecker checker = typed_checker();
    checker.is_resolved = false;
    checker.rules[NODE_CALL][0] = NULL; // the core's rules for calls need the scopes
    ALLOW_NODES(&checker, LOOPS_AND_SWITCHES);
    ALLOW_NODES(&checker, EXCEPTIONS);
    require_variables(&checker);
    if (check_typed_tree(&checker, program))
        check_uses(program->tree);
}

static void check_not_generic(TreeChecker *checker, const Place *binder) {
    if (binder->node->variable->scheme)
        breach(
            checker, binder,
            "copy each declaration, with new variables, for each list of types that it is used at",
            "%s still has a type scheme", node_phrase(binder->node));
}

static bool check_monomorphic(TreeChecker *checker, const Program *program) {
    add_rule(checker, NODE_BINDER, check_not_generic);
    if (check_typed_tree(checker, program))
        check_concrete_types(program->tree);
    return error_count() == 0;
}

void verify_monomorphic(const Program *program) {
    TreeChecker checker = typed_checker();
    ALLOW_NODES(&checker, LOOPS_AND_SWITCHES);
    ALLOW_NODES(&checker, EXCEPTIONS);
    add_rule(&checker, NODE_BINDER, open_loop);
    check_monomorphic(&checker, program);
}

static TreeChecker simple_checker(void) {
    TreeChecker checker = typed_checker();
    ALLOW_NODES(&checker, WHILES);
    return checker;
}

void verify_control(const Program *program) {
    TreeChecker checker = simple_checker();
    ALLOW_NODES(&checker, EXCEPTIONS);
    check_monomorphic(&checker, program);
}

void verify_exceptions(const Program *program) {
    TreeChecker checker = simple_checker();
    check_monomorphic(&checker, program);
}

void verify_locations(const Program *program) {
    TreeChecker checker = simple_checker();
    if (check_monomorphic(&checker, program))
        check_places(program->tree);
}

// ---- The raw core ----

static const Production RAW[] = {
    {NODE_WORD, AN_EXPRESSION, {0}, 0},
    {NODE_FLOAT, AN_EXPRESSION, {0}, 0},
    {NODE_LOAD, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_STORE, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_COPY, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION, AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_CLEAR, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_NEW, AN_EXPRESSION, {MANY | AN_EXPRESSION}, 0},
    {NODE_FRAME, AN_EXPRESSION, {0}, 0},
    {NODE_STATIC, AN_EXPRESSION, {0}, 0},
    {NODE_TRANSFER, AN_EXPRESSION, {0}, 0},
};

static const Production CAPTURES[] = {{NODE_FIELD, AN_EXPRESSION, {AN_EXPRESSION}, 0}};

static TreeChecker raw_checker(void) {
    TreeChecker checker = core_checker();
    allow_imperative_core(&checker);
    ALLOW_NODES(&checker, RAW);
    ALLOW_NODES(&checker, LABELS);
    ALLOW_PRIMITIVES(&checker, FLOAT_PRIMITIVES);
    ALLOW_PRIMITIVES(&checker, RAW_PRIMITIVES);
    ALLOW_PRIMITIVES(&checker, SYSTEM_PRIMITIVES);
    return checker;
}

void verify_layout(const Program *program) {
    TreeChecker checker = raw_checker();
    require_constant_captures(&checker);
    if (!check_tree(&checker, program))
        return;
    check_raw_kinds(program->tree);
    check_storage(program->tree);
}

static void check_closed(TreeChecker *checker, const Program *program) {
    ALLOW_NODES(checker, CAPTURES);
    require_closures(checker);
    if (check_tree(checker, program))
        check_raw_kinds(program->tree);
}

void verify_bitc_closures(const Program *program) {
    TreeChecker checker = raw_checker();
    check_closed(&checker, program);
}

void verify_bitc_tail_calls(const Program *program) {
    TreeChecker checker = raw_checker();
    require_tail_marks(&checker);
    check_closed(&checker, program);
}
