// A program that is saved and loaded between passes compiles as it would have, and no damage to a
// recording gets past the loader as a crash.
#include "tests/unit/unit.h"

#include "driver/compilation.h"
#include "driver/recording/program.h"

#include <string.h>

// One for each stage.
static const char *const PROGRAMS[] = {
    "function f(n) = n < 2 ? 1 : n * f(n - 1); let k = 3; while k > 0 { print f(k); k = k - 1; }",
    "let add a b = a + b; match {x: [1, 2]} with | {x: [a, b]} -> add a b | _ -> 0",
    "evaluate (k <- return 3); write (head (k : nil)) end",
    "type T = A[Int] | B\nlet n! = 1.5\nprintln(match A(2) with | A(k) -> k | B() -> 0, n)",
    ("bitc version 0.11 import bitc.main as main provide bitc.main main\n"
     "(struct p:unboxed x:int32) (def (main.main args:(vector string)) (p 0).x)"),
};

static Compilation start(int stage) {
    const Language *language = &LANGUAGES[stage];
    const char *path = arena_format("a.%s", language->extension);
    return compilation_start(language, source_from_text(path, PROGRAMS[stage]), true);
}

TEST(a_program_may_be_saved_and_loaded_before_every_pass) {
    for (int stage = 0; stage < COUNT_OF(PROGRAMS) && LANGUAGES[stage].pipeline; stage++) {
        Compilation plain = start(stage);
        compilation_run_through(&plain, NULL);
        CU_ASSERT_FALSE(plain.is_rejected);

        Compilation recorded = start(stage);
        for (const Pass *pass; (pass = compilation_next_pass(&recorded));) {
            Buffer first = {0}, second = {0};
            program_save(&first, &recorded.program);
            CU_ASSERT_TRUE_FATAL(program_load(first, &recorded.program));
            program_save(&second, &recorded.program);
            CU_ASSERT(first.length == second.length &&
                      memcmp(first.bytes, second.bytes, first.length) == 0);
            compilation_run_pass(&recorded, pass);
        }
        ASSERT_TEXT(buffer_text(&recorded.program.assembly), buffer_text(&plain.program.assembly));
    }
}

TEST(errors_take_the_place_of_the_tree) {
    Compilation compilation = compilation_start(LANGUAGES, source_from_text("a", "print x;"), true);
    compilation_run_through(&compilation, NULL);
    Buffer bytes = {0};
    program_save_output(&bytes, &compilation.program, compilation.diagnostics);
    Program loaded = {0};
    CU_ASSERT_TRUE(program_load(bytes, &loaded));
    Diagnostics errors = diagnostics_take();
    CU_ASSERT_EQUAL_FATAL(errors.count, 1);
    ASSERT_TEXT(span_text(errors.items[0]->span), "x");
    CU_ASSERT_PTR_NULL(loaded.tree);
}

TEST(a_recording_that_is_cut_short_is_refused_and_a_changed_one_does_no_harm) {
    Compilation compilation = start(0);
    for (const Pass *pass; (pass = compilation_next_pass(&compilation));) {
        Buffer bytes = {0};
        program_save(&bytes, &compilation.program);
        for (size_t i = 0; i < bytes.length; i += 3) {
            CU_ASSERT_FALSE(program_load((Buffer){bytes.bytes, i, i}, &(Program){0}));
            bytes.bytes[i] ^= 0x55;
            program_load(bytes, &(Program){0});
            bytes.bytes[i] ^= 0x55;
        }
        diagnostics_take();
        compilation_run_pass(&compilation, pass);
    }
}
