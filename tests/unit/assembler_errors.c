// How the assembler rejects mistakes, and text that is meant to exhaust it.
#include "base/source/diagnostic.h"
#include "target/assembler.h"
#include "tests/unit/unit.h"

// Each error as a line: "line:column message [hint] (note's line)".
static const char *errors_in(const Source *source) {
    CU_ASSERT_PTR_NULL(assemble(source));
    Diagnostics errors = diagnostics_take();
    Buffer text = {0};
    FOR_EACH (Diagnostic *, error, errors) {
        Position at = span_position(error->span);
        buffer_printf(&text, "%s%d:%d %s", text.length ? "\n" : "", at.line, at.column,
                      error->message);
        if (error->hint)
            buffer_printf(&text, " [%s]", error->hint);
        if (error->note)
            buffer_printf(&text, " (%d)", span_line(error->note->span));
    }
    return buffer_text(&text);
}

static const char *errors_of(const char *text) {
    return errors_in(source_from_text("test.s", text));
}

static const char *repeated(const char *text, int times) {
    Buffer result = {0};
    for (int i = 0; i < times; i++)
        buffer_add(&result, text);
    return buffer_text(&result);
}

TEST(independent_errors_come_together_in_order) {
    ASSERT_TEXT(errors_of("loop: j lop\nadid a0, a0, 1\nslli a0, a0, 64\nloop:\n.wrod 1"),
                "1:9 `lop` is not defined [did you mean `loop`?]\n"
                "2:1 `adid` is not an instruction of RV64IMFD [did you mean `addi`?]\n"
                "3:14 64 is out of range: it must be from 0 to 63\n"
                "4:1 `loop` is already defined (1)\n"
                "5:1 `.wrod` is not a directive [did you mean `.word`?]");
}

TEST(wrong_operands_show_the_right_ones) {
    ASSERT_TEXT(errors_of("sub a0, a1, fa0"),
                "1:13 operand 3 of `sub` must be an integer register [write `sub rd, rs, rs`]");
    ASSERT_TEXT(errors_of("mv a0"), "1:1 `mv` has too few operands [write `mv rd, rs`]");
    ASSERT_CONTAINS(errors_of("ret 1, 2, 3, 4, 5, 6, 7"), "too many operands");
    ASSERT_CONTAINS(errors_of("add a0, a0, t7"), "t0-t6");
    ASSERT_CONTAINS(errors_of("lw a0, a1"), "written `0(a1)`");
    ASSERT_CONTAINS(errors_of("lw a0, 0(fa0)"), "1:10 expected an integer register");
    ASSERT_CONTAINS(errors_of("lui a0, %lo(1)"), "takes the high part");
    ASSERT_CONTAINS(errors_of("x: addi a0, a0, %pcrel_lo(x)"), "label of an `auipc`");
}

TEST(values_must_fit) {
    ASSERT_CONTAINS(errors_of("addi a0, a0, 2048"), "from -2048 to 2047");
    ASSERT_CONTAINS(errors_of(".byte 256"), "from -128 to 255");
    ASSERT_CONTAINS(errors_of("li a0, 18446744073709551616"), "does not fit in 64 bits");
    ASSERT_CONTAINS(errors_of("li a0, 09"), "octal");
    ASSERT_CONTAINS(errors_of("li a0, 1.5"), ".double");
    ASSERT_CONTAINS(errors_of(".double 1.5.5"), "expected a number");
    ASSERT_CONTAINS(errors_of("j x; .data; x:"), "out of reach");
    ASSERT_CONTAINS(errors_of("j . + 1"), "odd address");
}

TEST(things_must_be_in_their_sections) {
    ASSERT_CONTAINS(errors_of(""), "1:1 the program has no entry point");
    ASSERT_CONTAINS(errors_of(".data; main: .word 1"), "`main` is not at an instruction");
    ASSERT_TEXT(
        errors_of(".data\nmain: nop\nnop"),
        "2:7 this instruction is among data, where it cannot run [put `.text` before the code]");
    ASSERT_CONTAINS(errors_of(".byte 1; nop"), "1:10 this instruction is not aligned");
    ASSERT_CONTAINS(errors_of(".bss; .word 1"), "only zeros");
}

TEST(whatever_opens_must_close) {
    ASSERT_TEXT(errors_of(".ascii \"a\nnop /* b"),
                "1:8 this string is never closed\n2:5 this comment is never closed");
    ASSERT_TEXT(errors_of(".macro m\nnop"), "1:1 this `.macro` has no `.endm`");
    ASSERT_TEXT(errors_of(".if 0\nnop"), "1:1 this `.if` has no `.endif`");
    ASSERT_TEXT(errors_of("j 1f"), "1:3 there is no label `1:` after this");
    ASSERT_CONTAINS(errors_of(".ascii \"\\q\""), "1:9 `\\q` is not an escape");
}

TEST(an_error_in_a_macro_points_at_its_call) {
    ASSERT_CONTAINS(errors_of(".macro m x; li a0, \\x; .endm\nm 1\nm nowhere"), "3:1 `nowhere`");
}

TEST(a_nul_byte_does_not_end_the_text) {
    Source *source = source_from_text("test.s", "main: nop\n?\n");
    source->text = "main: nop\n\0\n";
    ASSERT_CONTAINS(errors_in(source), "a NUL byte");
}

TEST(values_that_cannot_be_worked_out) {
    ASSERT_TEXT(errors_of(".word 1 / 0"), "1:7 division by zero");
    ASSERT_TEXT(errors_of("a = b; b = a; .word a"), "1:12 `a` is defined in terms of itself");
    ASSERT_CONTAINS(errors_of(".data; a: .zero b - a + 1; b:"), "depends on itself");
    ASSERT_CONTAINS(errors_of(".rept n; .endr; n = 1"), "no constant value here");
}

TEST(nothing_grows_without_limit) {
    ASSERT_CONTAINS(errors_of(".zero 1 << 40"), "out of range");
    ASSERT_CONTAINS(errors_of(".data; .zero n; n = 1 << 40"), "data grows past 256 MB");
    ASSERT_CONTAINS(errors_of(".zero 1 << 27"), "code grows past 64 MB");
    ASSERT_CONTAINS(errors_of(".macro m; m; m; .endm; m"), "nested too deeply");
    ASSERT_CONTAINS(errors_of(".rept 9999; .rept 9999; .endr; .endr"), "more than 8 MB");
    ASSERT_CONTAINS(errors_of(arena_format(".word %s", repeated("(-", 100000))), "too complicated");
    ASSERT_CONTAINS(errors_of(arena_format(".word %s", repeated("x+", 100000))), "too complicated");
}
