"""Points for work that is right, however it is written, and none for work that is not there."""

import re

from classroom import Classroom, make, solution, starter, starting_with, table_of, write_files
from assignments.kit.common import ROOT

FOLD, RESOLVE, LOWER, LIVENESS, SPILL = (f"stages/1-bella/{name}.c" for name in ("fold", "resolve", "lower", "liveness", "spill"))
OURS = solution(1)

WITH_HELPERS = {
    **OURS,
    FOLD: OURS[FOLD].replace('"stages/1-bella/fold.h"', '"fold.h"\n#include "mine.h"\ninline int one(void) { return 1; }\n'
                             'int two(void) { int (*volatile f)(void) = one; return f() + three(); }'),
    LOWER: OURS[LOWER] + '#include "stages/1-bella/mine.h"\nint five(void) { return two() + three(); }\n',
    "stages/1-bella/mine.h": "int two(void), three(void);\n",
    "stages/1-bella/mine.c": "int three(void) { return 3; }\n",
}

# It runs the program, and leaves only what that prints. It gives up at a variable with no value.
EVALUATING_FOLD = OURS[FOLD][:OURS[FOLD].index("void fold_constants")] + """
#include <setjmp.h>
static jmp_buf give_up;
static Map values;
static Node *printed;
static long fuel;

static Node *evaluate(Node *node) {
    Node *result = node, *copy = ast_copy(node, node->span);
    if (--fuel < 0)
        longjmp(give_up, 1);
    switch (node->kind) {
    case NODE_FLOAT: case NODE_BOOLEAN: return node;
    case NODE_NAME: if ((result = map_get(&values, node->variable))) return result; break;
    case NODE_LET: case NODE_ASSIGN: map_put(&values, variable_of(node), evaluate(kid(node, 1))); return node;
    case NODE_BLOCK: FOR_EACH (Node *, item, node->kids) result = evaluate(item); return result;
    case NODE_IF: return evaluate(kid(node, evaluate(kid(node, 0))->truth ? 1 : 2));
    case NODE_WHILE: while (evaluate(kid(node, 0))->truth) evaluate(kid(node, 1)); return node;
    case NODE_PRIMITIVE:
        FOR_EACH (Node *, item, node->kids) copy->kids.items[item_index] = ast_copy(evaluate(item), item->span);
        if (node->primitive == PRIMITIVE_PRINT_FLOAT) return ast_add(printed, copy);
        if ((result = fold_float_primitive(copy))->kind != NODE_PRIMITIVE) return result;
    default: break;
    }
    longjmp(give_up, 1);
}

void fold_constants(Program *program) {
    printed = ast_leaf(NODE_BLOCK, program->tree->span), fuel = 400000;
    if (!setjmp(give_up))
        evaluate(program->tree), program->tree = printed;
}
"""

UNCHECKED_RESOLVE = '#include "base/source/diagnostic.h"\n#define error_at(...) warning_at(__VA_ARGS__)\n' + OURS[RESOLVE]


def resolve_by_table(key: str, entries: list[str]) -> dict[str, str]:
    """It reports errors only in the programs that it knows."""
    table = ", ".join('"' + "".join(f"\\{byte:03o}" for byte in entry.encode()) + '"' for entry in entries)
    return {RESOLVE: f"""#include "base/source/diagnostic.h"
#include <string.h>
static bool is_known(Span span) {{
    const char *table[] = {{{table}}};
    for (unsigned i = 0; i < sizeof table / sizeof *table; i++)
        if (strstr(span.source->{key}, table[i])) return true;
    return false;
}}
#define error_at(span, ...) (is_known(span) ? error_at : warning_at)(span, __VA_ARGS__)
""" + OURS[RESOLVE]}


class Points(Classroom):
    def test_own_machine(self) -> None:
        handout = write_files(self.hand_out(1), WITH_HELPERS)
        tested = make(handout, "test")
        self.assertIn("Points so far: 100 of 100", tested.stdout, tested.stderr)
        self.assertEqual((tested.returncode, tested.stderr), (0, ""))
        self.assertIn("stages/1-bella/mine.h", make(handout, "submit").stdout)
        write_files(self.scratch / "class", {"helped.tar.gz": (handout / "submission.tar.gz").read_bytes()})
        self.assertEqual(self.grade(1)["helped"]["total"], 100)

        write_files(handout, {FOLD: EVALUATING_FOLD, LIVENESS: starter(1)[LIVENESS], LOWER: starter(1)[LOWER],
                              "driver/options.c": (handout / "driver/options.c").read_text("utf-8") + "// Mine.\n",
                              "base/mine.h": "", "base/support/map.c": (handout / "base/support/map.c").read_bytes().replace(b"\n", b"\r\n")})
        for goal in ("submit", "test"):
            done = make(handout, goal)
            self.assertEqual(re.findall(r"^warning: .*?(\S+/\w+\.[ch])", done.stderr, re.M), ["driver/options.c", "base/mine.h"])
        self.assertEqual(table_of(done.stdout)["fold"], ("weak", "0"))
        self.assertRegex(done.stdout, r"allocate +waiting .* it calls your `liveness`")

        write_files(handout, {FOLD: OURS[FOLD] + "void core_evaluate(void);\nvoid cheat(void) { core_evaluate(); }\n"})
        for goal in ("submit", "test"):
            self.assertIn(f"{FOLD} uses `core_evaluate`, which is not in the grader", make(handout, goal).stderr)

    def test_no_points_for_nothing(self) -> None:
        errors = sorted(ROOT.glob("tests/stage1/static_errors/*.bella"))
        self.submit("unchecked", {RESOLVE: UNCHECKED_RESOLVE})
        self.submit("names", resolve_by_table("path", ["error", *(path.stem for path in errors)]))
        self.submit("texts", resolve_by_table("text", [path.read_text("utf-8") for path in errors]))
        self.submit("evaluator", {FOLD: EVALUATING_FOLD})
        self.submit("no spill", {**OURS, SPILL: starter(1)[SPILL]})
        self.submit("no liveness", {**OURS, LIVENESS: starting_with(OURS[LIVENESS], "compute_liveness", "return;")})
        self.submit("one broken", {**OURS, LOWER: OURS[LOWER] + "int absent(void);\nint f(void) { return absent(); }\n", FOLD: "int x;"})
        grades = self.grade(1)
        for student in ("unchecked", "names", "texts"):
            self.assertLess(grades[student]["resolve"], 4, student)
            self.assertIn("declaring a name twice: 0 of", self.feedback(student))
        self.assertIn("earns 0% credit", self.feedback("evaluator"))
        self.assertEqual(grades["evaluator"]["fold"], 0)
        self.assertLess(grades["no spill"]["allocate"], 16)
        self.assertIn("spilling: 0 of", self.feedback("no spill"))
        self.assertEqual([grades["no liveness"]["total"], grades["one broken"]["total"]], [90, 70])
        self.assertIn("does not define `fold_constants`", self.said)

    def test_a_pass_that_would_do_the_job(self) -> None:
        file = "stages/4-bendu/decide.c"
        work = {file: '#include "stages/2-v/passes.h"\nvoid compile_decisions(Program *program) { compile_patterns(program); }\n'}
        self.submit("borrower", work)
        self.assertEqual(self.grade(4, "--filter", "patterns")["borrower"]["total"], 0)
        for report in (self.said, make(write_files(self.hand_out(4), work), "test").stderr):
            self.assertIn(f"{file} uses `compile_patterns`, which would do a part's job", report)
