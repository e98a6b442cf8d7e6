// What the parts of the assembler share. It works in three steps:
//
//     parse    each statement adds pieces to a section, and labels mark places between pieces
//     lay out  pieces get addresses; those whose size depends on an address grow until all fit
//     encode   expressions get their values, and pieces become bytes
#pragma once

#include "base/source/diagnostic.h"
#include "target/assembler/lexer.h"
#include "target/image.h"
#include "target/isa.h"

#include <setjmp.h>

enum { INSTRUCTION_SIZE = 4, MAX_LOAD_LENGTH = 8 };

typedef struct Definition Definition;
typedef struct Section Section;

typedef enum ExpressionKind {
    EXPRESSION_NUMBER,
    EXPRESSION_NAME,
    EXPRESSION_BINARY
} ExpressionKind;

typedef struct Expression {
    ExpressionKind kind;
    int operation; // of a binary expression
    Span span;
    union {
        int64_t number;
        Definition *definition;
        struct {
            struct Expression *left, *right;
        };
    };
} Expression;

// Which part of an expression's value an instruction takes: %hi, %lo, %pcrel_hi or %pcrel_lo.
typedef enum Relocation { WHOLE_VALUE, HIGH, LOW, RELATIVE_HIGH, RELATIVE_LOW } Relocation;

typedef enum PieceKind {
    PIECE_BYTES,
    PIECE_VALUE, // `expression`, in `size` bytes
    PIECE_INSTRUCTION,
    // The sizes of the rest are not known until layout.
    PIECE_BRANCH,    // a branch, or the opposite branch over a jump
    PIECE_CALL,      // jal, or auipc and jalr
    PIECE_CONSTANT,  // `li` of a value that is defined later
    PIECE_FILL,      // `expression` copies of a pattern
    PIECE_ALIGNMENT, // the pattern, up to a boundary
} PieceKind;

typedef struct Piece {
    PieceKind kind;
    Relocation relocation;
    struct Piece *next;
    uint64_t address, size; // until layout, the address is only an offset in the section
    Expression *expression;
    union {
        Decoded instruction; // `expression`, if there is one, supplies its immediate
        const char *bytes;
        struct {
            uint64_t pattern;
            uint32_t width;        // of a fill's pattern, or between an alignment's boundaries
            uint32_t most_padding; // an alignment that needs more is skipped
        };
    };
    Origin origin;
} Piece;

// In the order of their addresses. Notes for debuggers and linkers are never loaded.
typedef enum SectionKind { SECTION_CODE, SECTION_DATA, SECTION_ZEROED, SECTION_NOTES } SectionKind;

struct Section {
    Name name;
    SectionKind kind;
    Piece *first, *last; // the first is empty, so that every label has a piece before it
    uint64_t alignment;
    int stretch; // counts the pieces of unknown size; distances within one stretch are known
};

// What a name stands for: a label, an expression, or nothing yet.
struct Definition {
    Name name;
    Span span;
    Section *section; // a label lies in this section and stretch, just after this piece
    int stretch;
    Piece *after;
    Expression *expression;

    int64_t value; // as worked out in layout's round number `round`
    int round;
    bool has_value, is_being_evaluated, was_reported;
};

// Text that is being read in the place of a macro call or a `.rept`.
typedef struct Expansion {
    Lexer resume;
    const char *start;
    int64_t repeats_left;
    int open_conditions;
} Expansion;

typedef struct Assembler {
    Image *image;
    Diagnostics errors;
    int reports; // of errors, counting those that repeat an earlier one
    jmp_buf next_statement;

    Lexer lexer;
    const char *statement_start;
    Origin origin; // for the pieces of this statement
    Map file_numbers;

    Map macros;
    VECTOR(Expansion) expansions;
    Span macro_call; // stands for any text that a macro made
    int macro_calls;
    size_t expanded_bytes;
    VECTOR(Span) open_conditions;

    Section *section, *previous_section;
    VECTOR(Section *) sections;
    VECTOR(Section *) pushed_sections;
    Map sections_by_name;

    Map names, register_aliases;
    VECTOR(Definition *) definitions;

    int round;
    bool is_laid_out; // until then, an expression that has no value is not yet an error
    uint64_t code_end, data_end;
} Assembler;

// errors.c
Diagnostic *assembler_error(Assembler *as, Span span, const char *format, ...) PRINTF_LIKE(3);
_Noreturn void assembler_abandon_statement(Assembler *as);
#define REJECT(as, ...) (assembler_error(as, __VA_ARGS__), assembler_abandon_statement(as))
_Noreturn void assembler_expected(Assembler *as, const char *what);
void assembler_reject_stray_character(Assembler *as); // returns if the token is not one
void assembler_expect(Assembler *as, const char *punctuation);
Token assembler_expect_name(Assembler *as);
bool assembler_has_given_up(const Assembler *as);
bool assembler_may_suggest(const Assembler *as, Name word);
void assembler_publish_errors(Assembler *as);
Span assembler_span(const Assembler *as, Token token);
Span assembler_span_from(const Assembler *as, const char *start);
const char *assembler_quote(const char *text, size_t length);

// names.c
Definition *definition_named(Assembler *as, Name name);
Definition *definition_here(Assembler *as);
Definition *definition_of_numeric_label(Assembler *as, Token reference);
bool definition_exists(const Definition *definition);
void define_label(Assembler *as, Token label);
void define_value(Assembler *as, Token name, bool may_redefine);
void definition_report_missing(Assembler *as, Definition *definition, Span use);

// expressions.c
Expression *expression_parse(Assembler *as);
Expression *expression_of_number(int64_t number, Span span);
Expression *expression_of_definition(Definition *definition, Span span);
int64_t expression_constant(Assembler *as, const Expression *expression, int64_t low, int64_t high);
int64_t expression_parse_constant(Assembler *as, int64_t low, int64_t high);

// evaluation.c
int expression_operator(Token token, int *precedence);
Expression *expression_combine(int operation, Expression *left, Expression *right);
bool expression_value(Assembler *as, const Expression *expression, int64_t *value);
void definitions_evaluate(Assembler *as);

// sections.c
void section_enter(Assembler *as, Name name, const char *flags);
Piece *section_add(Assembler *as, PieceKind kind, uint64_t size);
void section_align(Assembler *as, uint32_t boundary, uint64_t pattern, uint32_t most_padding);

// operands.c
int assembler_register(const Assembler *as, Name name); // -1 if it names none

// instructions.c
bool assemble_instruction(Assembler *as, Name mnemonic); // false if there is no such mnemonic
void suggest_mnemonics(Suggestion *suggestion);

// pseudo_instructions.c
int instructions_to_load(int rd, int64_t value, Decoded out[MAX_LOAD_LENGTH]);

// directives.c; a directive's argument comes from its row in the table
bool assemble_directive(Assembler *as, Name name); // false if there is no such directive
void suggest_directives(Suggestion *suggestion);

// data.c
Buffer assembler_parse_string(Assembler *as);
void directive_integers(Assembler *as, int size);
void directive_floats(Assembler *as, int size);
void directive_strings(Assembler *as, int ends_in_nul);
void directive_fill(Assembler *as, int has_width);
void directive_align(Assembler *as, int is_exponent);
void directive_common(Assembler *as, int unused);

// macros.c and conditions.c
typedef enum Test { IF_NONZERO, IF_ZERO, IF_DEFINED, IF_UNDEFINED } Test;
void directive_macro(Assembler *as, int unused);
void directive_repeat(Assembler *as, int unused);
void directive_if(Assembler *as, int test);
void directive_else(Assembler *as, int unused);
void directive_end_if(Assembler *as, int unused);
bool assemble_macro_call(Assembler *as, Name name); // false if there is no such macro
bool assembler_continue_after_text(Assembler *as);  // false at the end of the source

// layout.c and encoding.c
bool assembler_lay_out(Assembler *as);
void assembler_encode(Assembler *as);

static inline bool fits_signed(int64_t value, int bits) {
    return value >= -((int64_t)1 << (bits - 1)) && value < (int64_t)1 << (bits - 1);
}

// A value is the sum of its low part, a signed 12 bits, and its high part shifted left by 12.
static inline int32_t low_part(uint64_t value) {
    return (int32_t)((value & 0xFFF) ^ 0x800) - 0x800;
}

static inline int32_t high_part(uint64_t value) {
    return (int32_t)((value + 0x800) >> 12 & 0xFFFFF);
}
