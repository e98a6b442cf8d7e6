// What the assembler makes of correct programs. tests/cross/encodings compares it with GNU as.
#include "target/assembler.h"
#include "base/source/diagnostic.h"
#include "target/isa.h"
#include "target/natives.h"
#include "tests/unit/unit.h"

// Assembles the text between `main:` and a final `ret`.
static Image *image_of(const char *text) {
    Image *image = assemble(source_from_text("test.s", arena_format("main: %s\n.text; ret", text)));
    diagnostics_print(stderr, diagnostics_take());
    CU_ASSERT_PTR_NOT_NULL_FATAL(image);
    return image;
}

static const char *word_at(const Image *image, int index) {
    return isa_disassemble(isa_decode(image->code.items[index]), CODE_START + 4 * index);
}

static const char *code_of(const char *text) {
    Image *image = image_of(text);
    Buffer listing = {0};
    for (int i = 0; i < image->code.count - 1; i++)
        buffer_printf(&listing, "%s%s", i ? "; " : "", word_at(image, i));
    return buffer_text(&listing);
}

static const char *data_of(const char *text) {
    Image *image = image_of(arena_format(".data; %s", text));
    Buffer hex = {0};
    for (size_t i = 0; i < image->data.length + image->zeroed_bytes; i++)
        buffer_printf(&hex, "%02x", i < image->data.length ? (uint8_t)image->data.bytes[i] : 0);
    return buffer_text(&hex);
}

TEST(comments_separators_and_register_names) {
    ASSERT_TEXT(code_of("mv fp, x2 # ; nop\n/* nop\n */ fneg.d f10, f11; ret // nop"),
                "addi s0, sp, 0; fsgnjn.d fa0, fa1, fa1; jalr zero, 0(ra)");
}

TEST(constants_take_as_few_instructions_as_they_need) {
    ASSERT_TEXT(code_of("li a0, -2048"), "addi a0, zero, -2048");
    ASSERT_TEXT(code_of("li a0, 2048"), "lui a0, 0x1; addiw a0, a0, -2048");
    ASSERT_TEXT(code_of("li a0, 0xFFFFFFFF"),
                "addiw a0, zero, 1; slli a0, a0, 32; addi a0, a0, -1");
    ASSERT_TEXT(code_of("li a0, later; j 1f; 1: later = 4097"),
                "lui a0, 0x1; addiw a0, a0, 1; jal zero, 0x1000c");
}

TEST(numeric_labels_mean_the_nearest_one) {
    ASSERT_TEXT(code_of("1: j 1f; 1: j 1b; j 1f; 1:"),
                "jal zero, 0x10004; jal zero, 0x10004; jal zero, 0x1000c");
}

TEST(labels_may_be_unicode_or_look_like_registers) {
    ASSERT_TEXT(code_of("größe$.1: call f1; f1: j größe$.1; lui a0, %hi(f1); j f1+4"),
                "jal ra, 0x10004; jal zero, 0x10000; lui a0, 0x10; jal zero, 0x10008");
}

TEST(addresses_split_into_high_and_low_parts) {
    ASSERT_TEXT(code_of(".data; x: .text; lui a0, %hi(x+2048); ld a0, %lo(x+2048)(a0)"),
                "lui a0, 0x60001; ld a0, -2048(a0)");
    ASSERT_TEXT(code_of(".data; x: .text; nop; fld ft0, x, t0"),
                "addi zero, zero, 0; auipc t0, 0x5fff0; fld ft0, -4(t0)");
}

TEST(a_branch_out_of_reach_jumps) {
    ASSERT_TEXT(word_at(image_of("bltz a0, 1f; .zero 4088; 1:"), 0), "blt a0, zero, 0x10ffc");
    Image *image = image_of("bltz a0, 1f; .zero 4092; 1:");
    ASSERT_TEXT(word_at(image, 0), "bge a0, zero, 0x10008");
    ASSERT_TEXT(word_at(image, 1), "jal zero, 0x11004");
}

TEST(a_long_chain_of_growing_branches_settles) {
    // Each branch spans the next, and reaches its target only until that one grows.
    Buffer text = {0};
    for (int i = 1; i <= 40; i++)
        buffer_printf(&text, "beqz a0, to%d; .zero 1084; to%d: .zero 1916\n", i, i - 1);
    Image *image = image_of(arena_format("%s .zero 2000; to40:", buffer_text(&text)));
    ASSERT_TEXT(word_at(image, 0), "bne a0, zero, 0x10008");
}

TEST(a_call_out_of_reach_takes_two_instructions) {
    Image *image = image_of("tail 1f; .zero 1 << 20; 1:");
    ASSERT_TEXT(word_at(image, 0), "auipc t1, 0x100");
    ASSERT_TEXT(word_at(image, 1), "jalr zero, 8(t1)");
}

TEST(an_undefined_name_may_be_a_native) {
    ASSERT_TEXT(code_of(arena_format("call %s", NATIVES[1].name)), "jal ra, 0xf004");
    ASSERT_TEXT(code_of(arena_format("%s: call %s", NATIVES[1].name, NATIVES[1].name)),
                "jal ra, 0x10000");
}

TEST(expressions_have_gnu_precedence) {
    ASSERT_TEXT(data_of(".byte 1 + 2 << 3, 6 - 2 & 3, 1 < 2, !5, -7 / 2, 'a' + 1, 010, 0b11"),
                "1104ff00fd620803");
    ASSERT_TEXT(data_of(".quad (1 << 63) / -1"), "0000000000000080");
}

TEST(names_may_be_used_early_and_set_again) {
    ASSERT_TEXT(data_of(".byte a; .set a, b + 1; .byte a; .set a, a + 1; .byte a; b = 4"),
                "050506");
    ASSERT_TEXT(data_of("s: .ascii \"ab\"; n = . - s; .rept n; .byte 7; .endr"), "61620707");
    ASSERT_TEXT(data_of(".space n, 1; 1: .byte 1b - 0x60000000; n = 2"), "010102");
}

TEST(data_is_little_endian) {
    ASSERT_TEXT(data_of(".half 0x102; .align 2; .word -2"), "02010000feffffff");
    ASSERT_TEXT(data_of(".double -1.5e+0; .float 1"), "000000000000f8bf0000803f");
    ASSERT_TEXT(data_of(".string \"\\n\\101\\x42#;\", \"\"; .fill 2, 2, 5"),
                "0a4142233b000005000500");
}

TEST(zeroed_data_takes_no_room_in_the_image) {
    Image *image = image_of(".comm big, 1 << 27, 8; .data; .byte 1; .zero 7");
    CU_ASSERT_EQUAL(image->data.length, 1);
    CU_ASSERT_EQUAL(image->zeroed_bytes, 7 + (1 << 27));
}

TEST(start_is_preferred_to_main) {
    CU_ASSERT_EQUAL(image_of("nop")->entry, CODE_START);
    CU_ASSERT_EQUAL(image_of(".section .text.startup,\"ax\",@progbits; _start: nop")->entry,
                    CODE_START + 4);
}

TEST(each_word_keeps_its_origin) {
    Image *image = image_of("nop\n.file 7 \"a.bella\"\n.loc 7 3 9\n  li a0, 5000 # two words");
    CU_ASSERT_EQUAL(image->origins.items[0].file, -1);
    Origin origin = image->origins.items[2];
    ASSERT_TEXT(span_text(origin.assembly), "li a0, 5000");
    ASSERT_TEXT(image->files.items[origin.file], "a.bella");
    CU_ASSERT(origin.position.line == 3 && origin.position.column == 9);
}

TEST(macros_substitute_and_may_recurse) {
    ASSERT_TEXT(data_of(".macro down n, by=1; .if \\n; .byte \\n; down \\n-\\by; .else; .byte 9\n"
                        ".endif; .endm; down 3"),
                "03020109");
}

TEST(classroom_spellings_are_accepted) {
    ASSERT_TEXT(code_of(".eqv count t2; ADDI count count -1; sw a0 -4(sp); lw a0 (sp)"),
                "addi t2, t2, -1; sw a0, -4(sp); lw a0, 0(sp)");
    ASSERT_TEXT(code_of(".macro put (%x)\nli a0, %x\n.end_macro\nput(3)"), "addi a0, zero, 3");
    ASSERT_TEXT(data_of(".byte 1 2 7:3; .asciiz \"a\""), "01020707076100");
}
