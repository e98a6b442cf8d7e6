// Plants faults in a copy of Bella's pipeline, and sees that checking names the right pass.
#include "tests/unit/unit.h"

#include "driver/checking/check.h"
#include "driver/files.h"
#include "driver/fuzzing/shrink.h"
#include "driver/testing/test_case.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char SUBTRACTS[] = "function less(a, b) = a - b; print 1; print less(9, 2);";
static const char COUNTS_DOWN[] = "let n = 3; while n > 0 { n = n - 1; } print n;";

// Tree passes, IR passes and the last pass.
static const char *const VICTIMS[] = {"desugar", "fold", "lower", "dead-code", "allocate", "emit"};

typedef void Fault(Program *program);

static Pass victim;
static Fault *fault;

static void run_with_fault(Program *program) {
    victim.run(program);
    fault(program);
}

static Subject subject_of(const char *text) {
    return (Subject){language_of_path("a.bella"), source_from_text("a.bella", text),
                     .limits = DEFAULT_LIMITS, .allowance = DEFAULT_ALLOWANCE};
}

static Subject plant(const char *pass_name, Fault *planted, const char *text) {
    Subject subject = subject_of(text);
    const Pipeline *original = subject.language->pipeline;
    Pass *passes = arena_copy(original->passes, sizeof(Pass) * (size_t)original->count);
    for (int i = 0; i < original->count; i++) {
        if (strcmp(passes[i].name, pass_name) == 0) {
            victim = passes[i];
            passes[i].run = run_with_fault;
        }
    }
    fault = planted;
    Language *language = arena_copy(subject.language, sizeof(Language));
    language->pipeline = arena_copy(&(Pipeline){passes, original->count}, sizeof(Pipeline));
    subject.language = language;
    return subject;
}

static Verdict check(Subject subject) {
    return check_program(&subject, &CONFIGURATIONS[0], false);
}

static void assert_blames(Verdict verdict, Finding finding, const char *pass, const char *words) {
    CU_ASSERT_EQUAL(verdict.finding, finding);
    ASSERT_TEXT(verdict_blames(&verdict), pass);
    ASSERT_CONTAINS(verdict.summary, words);
}

static void add_in_tree(Node *node, void *context) {
    if (node->kind == NODE_PRIMITIVE && node->primitive == PRIMITIVE_FLOAT_SUBTRACT)
        node->primitive = PRIMITIVE_FLOAT_ADD;
    ast_visit_kids(node, add_in_tree, context);
}

static void for_each_instruction(Program *program, void (*change)(Instruction *instruction)) {
    FOR_EACH (Function *, function, program->ir->functions)
        FOR_EACH (Block *, block, function->blocks)
            FOR_EACH (Instruction *, instruction, block->instructions)
                change(instruction);
}

static void add_in_instruction(Instruction *instruction) {
    if (instruction->operation == IR_FLOAT_SUBTRACT)
        instruction->operation = IR_FLOAT_ADD;
}

static void add_instead_of_subtracting(Program *program) {
    if (victim.form == FORM_CORE)
        add_in_tree(program->tree, NULL);
    else if (victim.form == FORM_IR)
        for_each_instruction(program, add_in_instruction);
    else
        for (char *found; (found = strstr(program->assembly.bytes, "fsub.d"));)
            memcpy(found, (char[]){'f', 'a', 'd', 'd'}, 4);
}

static void crash(Program *program) {
    printf("about to crash on %s\n", program->source->path);
    abort();
}

static void hang(Program *program) {
    for (Program *volatile busy = program; busy;)
        continue;
}

static void leave(Program *program) {
    exit(program ? 0 : 1);
}

static void swallow_memory(Program *program) {
    for (int i = 0; i < 512; i++) {
        memset(arena_allocate(MEGABYTE), 1, MEGABYTE);
        usleep(1000); // so that the growth is seen before it stops
    }
    hang(program);
}

static void reject(Program *program) {
    error_at(program->tree->span, "not today");
}

static void write_nonsense(Program *program) {
    buffer_add(&program->assembly, "\n.text\nfrobnicate a0\n");
}

TEST(a_correct_compiler_agrees_in_every_configuration) {
    Subject subject = subject_of(SUBTRACTS);
    for (int i = 0; i < CONFIGURATION_COUNT; i++)
        CU_ASSERT_EQUAL(check_program(&subject, &CONFIGURATIONS[i], false).finding,
                        FOUND_AGREEMENT);
}

TEST(a_wrong_pass_is_named_with_the_first_wrong_line) {
    for (int i = 0; i < COUNT_OF(VICTIMS); i++) {
        Verdict verdict = check(plant(VICTIMS[i], add_instead_of_subtracting, SUBTRACTS));
        assert_blames(verdict, FOUND_DISAGREEMENT, VICTIMS[i], "wrong output");
        ASSERT_CONTAINS(verdict.details, "-    2 | 7\n+    2 | 11\n");
    }
}

TEST(a_pass_that_makes_a_loop_endless_is_named) {
    for (int i = 0; i < COUNT_OF(VICTIMS); i++)
        assert_blames(check(plant(VICTIMS[i], add_instead_of_subtracting, COUNTS_DOWN)),
                      FOUND_DISAGREEMENT, VICTIMS[i], "still running");
}

TEST(a_crashing_pass_is_named_with_its_last_words) {
    for (int i = 0; i < COUNT_OF(VICTIMS); i++) {
        Verdict verdict = check(plant(VICTIMS[i], crash, SUBTRACTS));
        assert_blames(verdict, FOUND_BREAKDOWN, VICTIMS[i], "crashed");
        ASSERT_CONTAINS(verdict.log, "about to crash on a.bella");
    }
}

TEST(a_hanging_pass_is_named) {
    const char *const passes[] = {"fold", "allocate", "emit"};
    for (int i = 0; i < COUNT_OF(passes); i++) {
        Subject subject = plant(passes[i], hang, SUBTRACTS);
        subject.allowance.seconds = 0.3;
        assert_blames(check(subject), FOUND_BREAKDOWN, passes[i], "did not finish");
    }
}

TEST(a_pass_that_exits_with_success_has_still_failed) {
    assert_blames(check(plant("lower", leave, SUBTRACTS)), FOUND_BREAKDOWN, "lower", "status 0");
}

TEST(a_pass_that_swallows_memory_is_named) {
    Subject subject = plant("liveness", swallow_memory, SUBTRACTS);
    subject.allowance.bytes = 16 * MEGABYTE;
    assert_blames(check(subject), FOUND_BREAKDOWN, "liveness", "more than 16 MB");
}

TEST(a_late_pass_may_not_reject_a_program) {
    assert_blames(check(plant("fold", reject, SUBTRACTS)), FOUND_DISAGREEMENT, "fold", "rejects");
}

TEST(assembly_that_does_not_assemble_is_not_a_run_time_error) {
    Verdict verdict = check(plant("emit", write_nonsense, "print 1 / 0;"));
    assert_blames(verdict, FOUND_DISAGREEMENT, "emit", "faults");
    ASSERT_CONTAINS(verdict.details, "frobnicate");
}

TEST(a_skipped_optimisation_is_not_blamed) {
    Subject subject = plant("fold", crash, SUBTRACTS);
    CU_ASSERT_EQUAL(check_program(&subject, &CONFIGURATIONS[1], false).finding, FOUND_AGREEMENT);
}

TEST(a_reference_that_reaches_a_limit_proves_nothing) {
    Subject subject = subject_of("while true { }");
    subject.limits.steps = 1000;
    CU_ASSERT_EQUAL(check(subject).finding, FOUND_NOTHING);
}

// Gives the core interpreter an endless loop to run, which the next pass takes away again.
static Node *honest_tree;

static void add_endless_loop(Program *program) {
    Span span = program->tree->span;
    honest_tree = program->tree;
    program->tree = NODE(NODE_WHILE, span, ast_boolean(span, true), ast_float(span, 0));
}

static void restore_tree(Program *program) {
    program->tree = honest_tree;
}

TEST(a_limit_between_passes_is_inconclusive_if_the_machine_agrees) {
    Subject subject = plant("desugar", add_endless_loop, SUBTRACTS);
    Pass *next = (Pass *)reference_pass(subject.language->pipeline) + 2;
    ASSERT_TEXT(next->name, "fold");
    next->run = restore_tree;
    Verdict verdict = check(subject);
    CU_ASSERT_EQUAL(verdict.finding, FOUND_AGREEMENT);
    ASSERT_CONTAINS(verdict.details, "inconclusive after `desugar`");
}

static Verdict judge_in_worker(void *test) {
    return judge(test);
}

static Verdict run_test(Subject subject, const char *output, const char *error_file) {
    TestCase test = {.subject = subject, .output_path = "a.out", .has_output = true};
    buffer_add(&test.output, output);
    CU_ASSERT_PTR_NULL(expectation_parse(source_from_text("a.err", error_file), subject.language,
                                         &test.expectation));
    return worker_run(judge_in_worker, &test);
}

TEST(a_crash_is_never_a_correct_rejection) {
    Verdict verdict = run_test(plant("resolve", crash, "print x;"), "", "status 65");
    assert_blames(verdict, FOUND_BREAKDOWN, "resolve", "crashed");
}

TEST(a_long_test_is_still_traced_to_its_pass) {
    const char *text = "let n = 0; while n < 100000 { n = n + 1; } print n - 1;";
    Verdict verdict = run_test(plant("lower", add_instead_of_subtracting, text), "99999\n", "");
    assert_blames(verdict, FOUND_DISAGREEMENT, "lower", "wrong output");
}

static void move_to_start(Instruction *instruction) {
    instruction->span.start = instruction->span.end = 0;
}

static void lose_positions(Program *program) {
    for_each_instruction(program, move_to_start);
}

TEST(a_pass_that_loses_the_position_of_an_error_fails_its_test) {
    Subject subject = plant("dead-code", lose_positions, "function f(x) =\n1 / x; print f(0);");
    Reference reference = reference_prepare(&subject);
    reference_run(&reference, &subject);
    const char *file = arena_format("status 70\nat %s", reference_places(&reference).items[0]);
    assert_blames(run_test(subject, "", file), FOUND_DISAGREEMENT, "dead-code", "is at 1:1");
}

TEST(shrinking_keeps_the_fault_and_drops_the_rest) {
    Subject subject = plant("lower", add_instead_of_subtracting,
                            "let a = 5;\nlet b = 0;\nfunction twice(x) = 2 * x;\nprint twice(a);\n"
                            "while b < 3 {\n    print b;\n    b = b + 1;\n}\n"
                            "print 1 + (twice(b) - sin(a)) * 3;\nprint a;\n");
    Verdict verdict = check(subject);
    CU_ASSERT_FATAL(can_shrink(subject.language, verdict));
    Shrunk shrunk = shrink(&subject, verdict);
    ASSERT_TEXT(verdict_blames(&shrunk.verdict), "lower");
    // The call has to stay, or `fold` would do the subtraction before `lower` saw it.
    ASSERT_TEXT(shrunk.subject.source->text, "function twice(x) = 0;\nprint twice(0) - 1;\n");
}
