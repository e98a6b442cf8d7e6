// The checkers of BitC's trees: each test breaks a correct program in one way.
#include "driver/compilation.h"
#include "driver/files.h"
#include "stages/5-bitc/typed_tree.h"
#include "stages/5-bitc/verify/bitc.h"
#include "tests/unit/unit.h"

#include <string.h>

static const char SAMPLE[] =
    "bitc version 0.11\n"
    "import bitc.main as main\n"
    "provide bitc.main main\n"
    "(struct point:unboxed x:(mutable int32) y:(mutable int32))\n"
    "(union shape:boxed (dot size:int64) (label text:string))\n"
    "(exception Full)\n"
    "(def (same x) x)\n"
    "(def (grow n:(ByRef (mutable int32))) (when (> n 7) (throw Full)) (set! n (+ n 1)) n)\n"
    "(def (lend k:int32) (let ((own:(mutable int32) k)) (grow own)))\n"
    "(def (counter k:int32) (lambda () k))\n"
    "(def (swap a:int32) (let ((p:(mutable point) (point a 2))) (set! p (point p.y p.x)) p.x))\n"
    "(def (pair-up a:int32) (point (lend a) a))\n"
    "(def (wrap s:string) (let ((t s)) (label t)))\n"
    "(def (count n:int32) (loop ((i 0 (+ i 1))) ((> i n) i) ()))\n"
    "(def (main.main args:(vector string))\n"
    "  (wrap \"a\") (pair-up (count 2)) ((counter (swap 1)))\n"
    "  (try (lend (same 1)) (catch e (Full 0))))\n";

static Compilation compilation;

static const char *verdict(void) {
    compilation.last_pass->check(&compilation.program);
    Diagnostics breaches = diagnostics_take();
    CU_ASSERT(breaches.count == 0 || breaches.items[0]->hint);
    return breaches.count ? breaches.items[0]->message : "none";
}

static void compile_through(const char *pass) {
    const Language *language = language_of_path("sample.bitc");
    compilation = compilation_start(language, source_from_text("sample.bitc", SAMPLE), true);
    compilation_run_through(&compilation, find_pass(language->pipeline, pass));
    diagnostics_print(stderr, compilation.diagnostics);
    CU_ASSERT_FALSE_FATAL(compilation.is_rejected);
    ASSERT_TEXT(verdict(), "none");
}

// The first node of the kind within the declaration of `name`, or anywhere if that is NULL.
static Node *search(Node *node, const char *name, NodeKind kind) {
    if (name && node->kind == NODE_LET && strcmp(variable_of(node)->name, name) == 0)
        name = NULL;
    if (!name && node->kind == kind)
        return node;
    FOR_EACH (Node *, part, node->kids) {
        Node *found = search(part, name, kind);
        if (found)
            return found;
    }
    return NULL;
}

static Node *find(const char *name, NodeKind kind) {
    Node *found = search(compilation.program.tree, name, kind);
    CU_ASSERT_PTR_NOT_NULL_FATAL(found);
    return found;
}

static Node *after(const char *pass, const char *name, NodeKind kind) {
    compile_through(pass);
    return find(name, kind);
}

#define BREAKS(change, words)                                                                      \
    do {                                                                                           \
        change;                                                                                    \
        ASSERT_CONTAINS(verdict(), words);                                                         \
    } while (0)

static const char *verdict_when_idle(const char *pass, const char *previous) {
    compile_through(previous);
    compilation.last_pass = find_pass(compilation.language->pipeline, pass);
    return verdict();
}

TEST(an_idle_pass_is_caught) {
    ASSERT_CONTAINS(verdict_when_idle("resolve", "link"), "may not hold any `module`");
    ASSERT_CONTAINS(verdict_when_idle("monomorphise", "instances"), "still has a type scheme");
    ASSERT_CONTAINS(verdict_when_idle("control", "monomorphise"), "may not hold a");
    ASSERT_CONTAINS(verdict_when_idle("exceptions", "control"), "may not hold a");
    ASSERT_CONTAINS(verdict_when_idle("layout", "locations"), "may not hold a");
    CU_ASSERT_STRING_NOT_EQUAL(verdict_when_idle("locations", "exceptions"), "none");
}

TEST(a_use_has_its_variable_s_type) {
    BREAKS(after("instances", "counter", NODE_NAME)->type = type_boolean(), "is not its own");
    BREAKS(find("counter", NODE_NAME)->type = NULL, "has no type");
    BREAKS(find("counter", NODE_NAME)->variable = NULL, "has no `variable`");
}

TEST(types_are_concrete_and_agree) {
    static const char PASS[] = "monomorphise";
    BREAKS(after(PASS, "counter", NODE_NAME)->type = NULL, "has no type");
    Type *int32 = primary_type("int32");
    BREAKS(find("counter", NODE_NAME)->type = TYPE(BOXED_TYPE, int32), "which is not concrete");
    BREAKS(find("counter", NODE_NAME)->type = type_boolean(),
           "the name `k`, in `counter`, has the type `bool`, where `int32` is needed");
    BREAKS(after(PASS, "lend", NODE_CALL)->type = type_boolean(), "where `int32` is needed");
    BREAKS(after(PASS, "swap", NODE_MEMBER)->type = type_boolean(), "where `int32` is needed");
    BREAKS(after(PASS, "swap", NODE_MEMBER)->name = intern("z"), "is not a part of its operand");
    BREAKS(after(PASS, "swap", NODE_MAKE)->leg = NULL, "has no leg");
    BREAKS(kid(after(PASS, "grow", NODE_FUNCTION), 0)->variable->is_alias = false, "is no alias");
    BREAKS(variable_of(after(PASS, "swap", NODE_SET))->is_assigned = false, "`is_assigned`");
    Node *set = after(PASS, "grow", NODE_SET);
    BREAKS(set->kids.items[0] = typed_unit(set->span), "is not a location");
    compile_through(PASS);
    Node *tree = compilation.program.tree;
    BREAKS(ast_add(tree, with_type(type_unit(), ast_leaf(NODE_LET_REC, tree->span))),
           "is out of order");
}

TEST(locations_are_pinned_and_operands_are_quiet) {
    static const char PASS[] = "locations";
    Node *deref = after(PASS, "counter", NODE_DEREF);
    Variable *parameter = kid(find("counter", NODE_FUNCTION), 0)->variable;
    BREAKS(*deref = *typed_use(parameter, deref->span), "is captured by a function, but is not a");

    Node *make = after(PASS, "pair-up", NODE_MAKE), *call = find("pair-up", NODE_CALL);
    make->kids.items[0] = ast_copy(call, call->span);
    ASSERT_CONTAINS(verdict(), "calls a function, but is in an operand of");

    Node *loan = after(PASS, "lend", NODE_ALIAS);
    BREAKS(loan->kids.items[0] = typed_undefined(loan->type, loan->span), "has no address");

    Node *set = after(PASS, "swap", NODE_SET), *member = find("swap", NODE_MEMBER);
    BREAKS(kid(set, 1)->kids.items[1] = ast_copy(member, member->span), "is half written");
    member = after(PASS, "swap", NODE_MEMBER);
    BREAKS(member->kids.items[0] = typed_undefined(kid(member, 0)->type, member->span),
           "has a part taken from it");
}

TEST(raw_operands_have_the_right_kinds) {
    BREAKS(after("layout", "grow", NODE_STORE)->access = ACCESS_DOUBLE, "where a double is needed");
    Node *load = after("layout", "grow", NODE_LOAD);
    BREAKS(load->kids.items[0] = kid(load, 1), "gives a word, where a reference is needed");
    Node *branch = after("layout", "grow", NODE_IF);
    BREAKS(branch->kids.items[0] = ast_leaf(NODE_WORD, branch->span), "where a test is needed");
    BREAKS(after("layout", "lend", NODE_CALL)->kids.count--, "arguments, but it takes 2");
    Node *call = after("layout", "lend", NODE_CALL);
    BREAKS(call->kids.items[2] = ast_float(call->span, 0), "gives a double, where a word");
}

TEST(a_frame_outlasts_its_loans) {
    Node *call = after("layout", "lend", NODE_CALL);
    BREAKS(ast_add(find("lend", NODE_BLOCK), ast_copy(call, call->span)), "is in tail position");
}

TEST(a_pointer_map_shows_only_references) {
    MapRow *row = after("layout", "wrap", NODE_NEW)->map->rows.items;
    BREAKS(row->guards.count = 0, "where a `dot` has none");
    BREAKS(row->offset *= 8, "is not on words of the value");
}
