// The assembler from the top: reads statements, lays them out, encodes them, and finds the entry.
#include "target/assembler.h"

#include "base/source/characters.h"
#include "target/assembler/internal.h"

#include <ctype.h>
#include <string.h>

static bool assemble_operation(Assembler *as, Name name) {
    return assemble_macro_call(as, name) ||
           (*name == '.' ? assemble_directive(as, name) : assemble_instruction(as, name));
}

static Name in_lower_case(Name name) {
    char *copy = arena_copy(name, strlen(name));
    for (char *at = copy; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return intern(copy);
}

static _Noreturn void reject_operation(Assembler *as, Token word) {
    assembler_reject_stray_character(as);
    bool is_directive = *word.name == '.';
    Diagnostic *error =
        assembler_error(as, assembler_span(as, word), "%s is not %s",
                        assembler_quote(word.text, (size_t)word.length),
                        is_directive ? "a directive" : "an instruction of RV64IMFD");
    Suggestion suggestion = {.word = word.name};
    if (assembler_may_suggest(as, word.name)) {
        suggest_mnemonics(&suggestion);
        suggest_directives(&suggestion);
    }
    if (suggestion.best)
        add_hint(error, "did you mean `%s`?", suggestion.best);
    else if (lexer_at_end(&as->lexer))
        add_hint(error, "if it is a label, put `:` after it");
    assembler_abandon_statement(as);
}

// statement = {label ":"} [name "=" expression | directive | macro call | instruction]
static void assemble_statement(Assembler *as) {
    while (!lexer_at_end(&as->lexer)) {
        Token word = as->lexer.token;
        bool is_numeric_label =
            word.kind == TOKEN_NUMBER && token_spells(lexer_peek(&as->lexer), ":");
        if (word.kind != TOKEN_NAME && !is_numeric_label)
            assembler_expected(as, "an instruction, a directive or a label");
        lexer_advance(&as->lexer);
        if (lexer_accept(&as->lexer, ":")) {
            define_label(as, word);
            continue;
        }
        as->statement_start = word.text;
        as->origin.assembly = assembler_span(as, word);
        if (lexer_accept(&as->lexer, "="))
            define_value(as, word, true);
        else if (!assemble_operation(as, word.name) &&
                 !assemble_operation(as, in_lower_case(word.name)))
            reject_operation(as, word);
        if (!lexer_at_end(&as->lexer))
            assembler_expected(as, "the end of the statement");
    }
}

static void assemble_statements(Assembler *as) {
    if (setjmp(as->next_statement))
        lexer_skip_statement(&as->lexer);
    while (!assembler_has_given_up(as)) {
        assemble_statement(as);
        if (as->lexer.token.kind != TOKEN_END_OF_TEXT)
            lexer_advance(&as->lexer);
        else if (!assembler_continue_after_text(as))
            return;
    }
}

static void find_entry(Assembler *as, Span top) {
    Definition *entry = definition_named(as, intern("_start"));
    if (!definition_exists(entry))
        entry = definition_named(as, intern("main"));
    uint64_t address = as->image->entry = (uint64_t)entry->value;
    if (!definition_exists(entry))
        add_hint(assembler_error(as, top, "the program has no entry point"),
                 "put the label `main:` or `_start:` before the first instruction to run");
    else if (address < CODE_START || address >= as->code_end || address % INSTRUCTION_SIZE != 0)
        add_hint(assembler_error(as, entry->span, "`%s` is not at an instruction", entry->name),
                 "it belongs after `.text`, and before the first instruction to run");
}

static void list_symbols(Assembler *as) {
    FOR_EACH (Definition *, label, as->definitions)
        if (label->section && label->section->kind != SECTION_NOTES)
            PUSH(as->image->symbols, (Symbol){label->name, (uint64_t)label->value,
                                              label->section->kind == SECTION_CODE});
}

Image *assemble(const Source *assembly) {
    if (!check_is_text(assembly))
        return NULL;
    Span top = {assembly, 0, 0};
    Assembler *as = NEW(Assembler);
    as->image = NEW(Image);
    as->image->assembly = assembly;
    as->origin = (Origin){.assembly = top, .file = -1};
    as->lexer = lexer_open(assembly->text, assembly->text + assembly->length);
    section_enter(as, intern(".text"), "");

    assemble_statements(as);
    if (!assembler_has_given_up(as) && assembler_lay_out(as))
        assembler_encode(as);
    // Another error may be the reason that the entry is missing.
    if (as->errors.count == 0)
        find_entry(as, top);
    list_symbols(as);
    assembler_publish_errors(as);
    return as->errors.count == 0 ? as->image : NULL;
}
