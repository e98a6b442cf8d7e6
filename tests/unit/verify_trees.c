// Each test takes the tree that a pass leaves, breaks it in one way, and expects that pass's
// checker to say so.
#include "driver/compilation.h"
#include "stages/2-v/verify/heap.h"
#include "stages/3-minnie/thunks.h"
#include "stages/4-bendu/passes.h"
#include "tests/unit/unit.h"

#include <strings.h>

static Compilation compilation;
static Span here;

static const char *complaint(void) {
    compilation.last_pass->check(&compilation.program);
    Diagnostics breaches = diagnostics_take();
    return breaches.count ? breaches.items[0]->message : "";
}

#define EXPECT(words) ASSERT_CONTAINS(complaint(), words)
#define EXPECT_NO_BREACH() ASSERT_TEXT(complaint(), "")

static const Language *language_named(const char *name) {
    const Language *language = LANGUAGES;
    while (strcasecmp(language->name, name) != 0)
        language++;
    return language;
}

static void compile(const char *language_name, const char *pass, const char *text) {
    const Language *language = language_named(language_name);
    const Source *source = source_from_text("test", text);
    here = (Span){source, 0, 1};
    compilation = compilation_start(language, source, true);
    compilation_run_through(&compilation, find_pass(language->pipeline, pass));
    CU_ASSERT_FALSE_FATAL(compilation.is_rejected);
    EXPECT_NO_BREACH();
}

static Node *search(Node *node, NodeKind kind, int *skipped) {
    if (node->kind == kind && span_is_in_users_code(node->span) && (*skipped)-- == 0)
        return node;
    Node *found = NULL;
    for (int i = 0; i < node->kids.count && !found; i++)
        found = search(kid(node, i), kind, skipped);
    return found;
}

// Counts from 0, in the order that the nodes are printed, and passes over the library.
static Node *nth(int index, NodeKind kind) {
    Node *found = search(compilation.program.tree, kind, &index);
    CU_ASSERT_PTR_NOT_NULL_FATAL(found);
    return found;
}

static Node *first(NodeKind kind) {
    return nth(0, kind);
}

static Node *one(void) {
    return ast_integer(here, 1);
}

static void wrap(Node *node, Node *(*wrapper)(Node *inner)) {
    *node = *wrapper(ast_copy(node, node->span));
}

static Node *plus_one(Node *node) {
    return PRIMITIVE(PRIMITIVE_ADD, here, node, one());
}

static Node *in_block(Node *node) {
    return NODE(NODE_BLOCK, here, node);
}

// The pass after this one is judged on a tree that it has not touched.
static void skip_next_pass(void) {
    compilation.last_pass++;
}

TEST(every_tree_pass_of_the_first_four_stages_has_a_checker) {
    static const char *const NAMES[] = {"bella", "v", "minnie", "bendu"};
    for (int i = 0; i < COUNT_OF(NAMES); i++)
        for (const Pass *pass = language_named(NAMES[i])->pipeline->passes; pass->form != FORM_IR;
             pass++)
            CU_ASSERT(pass->check != NULL);
}

// ---- Bella, and what all trees share ----

static void bella(const char *pass) {
    compile("bella", pass,
            "let n = 2; function f(x) = x + n; while n < 9 { n = f(n) / (n - 1); } print sqrt(n);");
}

TEST(a_tree_must_be_whole) {
    bella("parse");
    first(NODE_BINARY)->kids.items[1] = NULL;
    EXPECT("child 1 of this `binary` is NULL");
    compilation.program.tree = NULL;
    EXPECT("there is no tree");
}

TEST(a_node_must_fit_a_production) {
    bella("parse");
    first(NODE_WHILE)->kids.count--;
    EXPECT("this `while` has 1 child, but takes 2");
    kid(first(NODE_LET), 0)->kind = NODE_NAME;
    EXPECT("the name `n` is child 0 of a `let`, which needs a binder there");
    first(NODE_LET)->kind = NODE_MATCH;
    EXPECT("may not hold any `match`");
    first(NODE_MATCH)->kind = (NodeKind)(NODE_KIND_COUNT + 1);
    EXPECT("does not exist");
    compilation.program.tree = first(NODE_PRINT);
    EXPECT("must be a whole program");
}

TEST(a_node_must_have_its_fields) {
    bella("parse");
    Node *sum = first(NODE_BINARY);
    sum->name = intern("x");
    EXPECT("has `x` for its operator");
    sum->name = NULL;
    EXPECT("has no `name`");
    sum->span.end = 0;
    EXPECT("not a stretch of its file");
    sum->span = (Span){0};
    EXPECT("has no span");
}

TEST(a_node_with_children_may_not_be_shared) {
    bella("fold");
    Node *call = first(NODE_CALL), *sum = first(NODE_PRIMITIVE);
    sum->kids.items[1] = kid(call, 1);
    EXPECT_NO_BREACH();
    sum->kids.items[1] = call;
    EXPECT("this `call` is in two places");
    sum->kids.items[1] = sum;
    EXPECT("this `+.` is in two places");
}

TEST(a_name_must_be_in_the_scope_of_its_one_binder) {
    bella("resolve");
    Node *argument = kid(first(NODE_CALL), 1);
    argument->variable = variable_of(first(NODE_FUNCTION));
    EXPECT("`x` is used outside its scope");
    argument->variable = variable_new("y", here);
    EXPECT("nothing in the tree declares it");
    argument->variable->id = -1;
    EXPECT("never given out");
    argument->variable = NULL;
    EXPECT("has no `variable`");
    kid(first(NODE_FUNCTION), 0)->variable = variable_of(first(NODE_LET));
    EXPECT("`n` is declared twice");
}

TEST(a_variable_must_have_its_flags) {
    bella("resolve");
    Variable *n = variable_of(first(NODE_LET)), *x = variable_of(first(NODE_FUNCTION));
    n->is_assigned = false;
    EXPECT("`n` is assigned to, but its variable lacks `is_assigned`");
    x->is_top_level = true;
    EXPECT("`x` is declared in a function, but is marked `is_top_level`");
    n->is_top_level = false;
    EXPECT("lacks `is_top_level`");
    n->kind = KIND_REFERENCE;
    EXPECT("the `kind` of `n` is not KIND_FLOAT");
}

TEST(bellas_functions_are_only_called_and_with_all_their_arguments) {
    bella("resolve");
    nth(1, NODE_CALL)->kids.count--;
    EXPECT("`sqrt` may only be called");
    Node *call = first(NODE_CALL);
    ast_add(call, ast_float(here, 1));
    EXPECT("gives `f` 2 arguments, but it takes 1");
    kid(call, 0)->variable = kid(call, 1)->variable;
    EXPECT("does not name a function");
    kid(call, 1)->variable = variable_of(kid(first(NODE_LET_REC), 0));
    EXPECT("the function `f` is used as a value");
}

TEST(bellas_core_keeps_tests_numbers_and_statements_apart) {
    bella("fold");
    first(NODE_WHILE)->kids.items[0] = ast_float(here, 1);
    EXPECT("is used as a test, but is not a Boolean");
    first(NODE_LET)->kids.items[1] = ast_boolean(here, true);
    EXPECT("is a Boolean, but is not used as a test");
    first(NODE_LET)->kids.items[1] = ast_leaf(NODE_BLOCK, here);
    EXPECT("has no value, but stands where a number is needed");
}

TEST(a_primitive_must_be_the_languages_and_have_its_operands) {
    bella("fold");
    first(NODE_PRIMITIVE)->kids.count--;
    EXPECT("this `+.` has 1 child, but takes 2");
    first(NODE_PRIMITIVE)->primitive = PRIMITIVE_ADD;
    EXPECT("this `+` is not an operation that the tree may hold");
}

// ---- V ----

static void v(const char *pass) {
    compile("v", pass,
            "let outer n = let rec go xs = match xs with | [1, 2] -> {a: n, b: 1} "
            "| _ :: rest -> go rest | _ -> {a: 0, b: 0}; go; let pair g = g 1 2; "
            "(outer 1 [2], pair (\\x -> \\y -> x + y))");
}

static const char *complaint_if_idle_after(const char *pass, const char *text) {
    compile("v", pass, text);
    skip_next_pass();
    return complaint();
}

TEST(a_pass_that_must_change_the_tree_may_not_be_idle) {
    ASSERT_CONTAINS(complaint_if_idle_after("import", "1 + 2"), "may not hold any `operators`");
    ASSERT_CONTAINS(complaint_if_idle_after("desugar", "match 1 with _ -> 2"), "any `match`");
    ASSERT_CONTAINS(complaint_if_idle_after("fold", "\\x -> x"), "`function` is used as a value");
    ASSERT_CONTAINS(complaint_if_idle_after("fold", "\\f -> f 1"), "does not name a function");
    ASSERT_CONTAINS(complaint_if_idle_after("closures", "\\f -> f 1"), "is not marked `is_tail`");
}

TEST(records_are_sorted) {
    v("resolve");
    kid(first(NODE_RECORD), 1)->name = intern("a");
    EXPECT("the label `a` follows `a`");
}

TEST(types_are_there_and_are_finite) {
    v("infer");
    Type *loop = type_variable(OUTERMOST_LEVEL, NO_TRAITS);
    loop->link = TYPE(&LIST_TYPE, loop);
    first(NODE_CALL)->type = loop;
    EXPECT("the type of this `call` contains itself");
    first(NODE_CALL)->type = NULL;
    EXPECT("this `call` has no `type`");
    variable_of(first(NODE_FUNCTION))->type = NULL;
    EXPECT("the variable `n` has no `type`");
}

TEST(an_exit_must_end_the_body_of_its_catch) {
    v("patterns");
    Node *exit = first(NODE_EXIT);
    ast_add(exit, one());
    EXPECT("passes 1 values, but its `catch` takes 0");
    wrap(exit, plus_one);
    EXPECT("does not end the body of a `catch`");
    *exit = *ast_use(variable_of(first(NODE_CATCH)), here);
    EXPECT("is used as a value");
    variable_of(first(NODE_CATCH))->is_top_level = true;
    EXPECT("is marked `is_top_level`");
}

TEST(data_must_be_well_made) {
    v("patterns");
    first(NODE_CONSTRUCT)->kids.count--;
    EXPECT("has 1 fields, but its shape has 2");
    first(NODE_INTEGER)->integer = INT64_MAX;
    EXPECT("does not fit in 63 bits");
    Node *big = first(NODE_INTEGER);
    big->kind = NODE_BIG_INTEGER;
    big->text = "1x";
    EXPECT("is not a decimal number");
    first(NODE_FIELD)->integer = -1;
    EXPECT("has a negative number");
    variable_of(first(NODE_FUNCTION))->kind = KIND_WORD;
    EXPECT("has a `kind` that this language's values do not");
}

TEST(a_declaration_must_be_in_a_block_and_only_functions_are_recursive) {
    v("patterns");
    kid(first(NODE_LET_REC), 0)->kids.items[1] = one();
    EXPECT("`go` is in a local `let-rec`, but is not a function");
    LAST(first(NODE_FUNCTION)->kids) = first(NODE_LET_REC);
    EXPECT("which needs an expression there");
}

TEST(parameters_must_fit_in_registers) {
    compile("v", "uncurry", "\\x -> x");
    Node *function = first(NODE_FUNCTION), *body = POP(function->kids);
    while (function->kids.count <= MOST_PARAMETERS)
        ast_add(function, ast_binder(variable_new("y", here)));
    ast_add(function, body);
    EXPECT("has 8 parameters, but the limit is 7");
}

TEST(code_is_closed_and_closures_can_be_lowered) {
    v("closures");
    Node *group = nth(1, NODE_LET_REC), *closure = kid(kid(group, 0), 1);
    wrap(kid(closure, 1), plus_one);
    EXPECT("captures this `+`, which has to be worked out");

    compile("v", "closures", "let f n = (1, \\x -> x + n); f 1");
    closure = first(NODE_CLOSURE);
    kid(first(NODE_PRIMITIVE), 1)->variable = kid(closure, 1)->variable;
    EXPECT("`n` is used outside its scope");

    compile("v", "closures", "\\x -> \\y -> x + y");
    Node *with_twin = kid(first(NODE_PRINT), 0);
    wrap(kid(with_twin->kind == NODE_BLOCK ? last_kid(with_twin) : with_twin, 1), in_block);
    EXPECT("the second operand of `with-twin`");

    compile("v", "fold", "let f n = let g x = n; g 1; f 1");
    skip_next_pass();
    EXPECT("a function uses `n`, which is a local variable declared outside it");
}

TEST(only_tail_calls_are_marked_and_only_by_their_pass) {
    compile("v", "tail-calls", "\\f -> f 1");
    wrap(first(NODE_CALL_CLOSURE), plus_one);
    EXPECT("is marked `is_tail`, but is not in tail position");
    compile("v", "uncurry", "\\f -> f 1");
    first(NODE_CALL)->is_tail = true;
    EXPECT("is marked `is_tail` too soon");
}

// ---- Minnie ----

static void minnie(const char *pass) {
    compile("minnie", pass,
            "type add :: int -> int -> int def add x y = x + y end "
            "evaluate (k <- return 3); write (add k (k * 2)) end");
}

TEST(a_sequence_ends_with_an_action_and_is_gone_after_monads) {
    minnie("parse");
    first(NODE_SEQUENCE)->kids.count--;
    EXPECT("this `<-` is child 0 of a `sequence`, which needs an expression there");
    minnie("infer");
    skip_next_pass();
    EXPECT("may not hold any `sequence`");
}

TEST(a_write_keeps_its_descriptor) {
    minnie("monads");
    for (int i = 0; *complaint() == '\0'; i++)
        nth(i, NODE_NAME)->text = NULL;
    EXPECT("has lost the descriptor of its type");
}

TEST(a_thunk_is_only_passed_named_stored_or_forced) {
    minnie("laziness");
    Node *force = first(NODE_FORCE);
    wrap(kid(force, 0), in_block);
    EXPECT("the name `x` may be a thunk, but the `block` round it needs a value");
    *force = *ast_delay(one());
    EXPECT("this `delay` may be a thunk");
}

TEST(laziness_leaves_what_strictness_can_read) {
    minnie("laziness");
    ast_add(compilation.program.tree, ast_let(variable_new("extra", here), one()));
    EXPECT("`extra` is not in a `let-rec`");
    LAST(first(NODE_FUNCTION)->kids) = NODE(NODE_FUNCTION, here, one());
    EXPECT("this `function` does not take exactly one argument");

    minnie("uncurry");
    Node *add = kid(first(NODE_LET_REC), 0);
    ast_add(compilation.program.tree, ast_use(variable_of(add), here));
    EXPECT("`add` has several parameters, but is used as a value");
}

TEST(a_delay_holds_a_function_of_no_parameters) {
    minnie("speculate");
    Node *delay = ast_delay(one());
    ast_add(compilation.program.tree, delay);
    delay->kids.items[0] = NODE(NODE_FUNCTION, here, ast_binder(variable_new("x", here)), one());
    EXPECT("the function in this `delay` has parameters");
    delay->kids.items[0] = one();
    EXPECT("which needs a function there");
}

// ---- Bendu ----

TEST(bendus_passes_may_not_leave_matches_or_captured_assignments) {
    compile("bendu", "desugar", "match 1 with | 1 -> 2 | _ -> 3");
    skip_next_pass();
    EXPECT("may not hold any `match`");
    compile("bendu", "fields", "let f(n!) = fn() = n := n + 1\nf(1)");
    skip_next_pass();
    EXPECT("a function captures `n`, which is assigned to");
}

TEST(operands_are_as_specialise_and_fields_expect) {
    compile("bendu", "desugar", "let f(x) = x + 1\nf(1)");
    kid(first(NODE_PRIMITIVE), 0)->type = NULL;
    EXPECT("the name `x` has no `type`");
    compile("bendu", "specialise", "let r = {x: 1}\n{r | x: 2}");
    wrap(kid(first(NODE_PRIMITIVE), 0), in_block);
    EXPECT("an operand of this `merge` has work to do");
    compile("bendu", "decide", "@@\"sqrt\"(2.0)");
    first(NODE_NATIVE)->kids.count--;
    EXPECT("there is no native `sqrt` of 0 arguments");
}

TEST(floats_are_bare_just_where_that_is_expected) {
    const char *text = "let f(x) = { let y = x * 2.0; y * y }\nprintln(f)";
    compile("bendu", "unbox", text);
    Node *box = last_kid(last_kid(first(NODE_FUNCTION)));
    *box = *kid(box, 0);
    EXPECT("this `*.` gives a bare float, but this `function` needs a boxed value");
    variable_of(nth(1, NODE_LET))->kind = KIND_REFERENCE;
    EXPECT("gives a bare float, but this `let` needs a boxed value");
    first(NODE_PRIMITIVE)->kids.items[0] = one();
    EXPECT("does not give a bare float, but this `*.` needs one");
    variable_of(first(NODE_FUNCTION))->kind = KIND_FLOAT;
    EXPECT("the parameter `x` is KIND_FLOAT");
    compile("bendu", "inline", text);
    variable_of(first(NODE_FUNCTION))->kind = KIND_FLOAT;
    EXPECT("`x` is KIND_FLOAT too soon");
}

// ---- Labels ----

static const char *complaint_of_labelled(Node *tree) {
    static const Production LABELS[] = {
        {NODE_LABELLED, AN_EXPRESSION, {A_BINDER, AN_EXPRESSION}, OPENS_SCOPE},
        {NODE_LEAVE, AN_EXPRESSION, {AN_EXPRESSION}, HAS_VARIABLE},
    };
    TreeChecker checker = heap_checker();
    ALLOW_NODES(&checker, LABELS);
    return check_tree(&checker, &(Program){.tree = tree}) ? ""
                                                          : diagnostics_take().items[0]->message;
}

TEST(a_leave_stays_in_its_labelled_node_and_its_function) {
    here = (Span){source_from_text("test", "x"), 0, 1};
    Node *leave = NODE(NODE_LEAVE, here, one());
    leave->variable = variable_new("label", here);
    leave->is_tail = true;
    Node *labelled = NODE(NODE_LABELLED, here, ast_binder(leave->variable), plus_one(leave));
    ASSERT_TEXT(complaint_of_labelled(NODE(NODE_FUNCTION, here, labelled)), "");
    ASSERT_CONTAINS(complaint_of_labelled(NODE(NODE_FUNCTION, here, plus_one(labelled))),
                    "is marked as giving its function's result");
    labelled->kids.items[1] = NODE(NODE_FUNCTION, here, leave);
    ASSERT_CONTAINS(complaint_of_labelled(labelled), "is not inside a labelled node");
}
