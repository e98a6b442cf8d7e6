// The marked number is found by its position, which every node and instruction keeps.
#include "driver/course/hidden_input.h"

#include <ctype.h>
#include <string.h>

static const char MARK[] = "// the input", UNKNOWN[] = "the.input";

typedef struct Search {
    Span digits;
    HiddenInput input;
} Search;

// The last digits before the mark, or a zeroed span.
static Span marked_digits(const Source *source) {
    const char *text = source->text, *mark = strstr(text, MARK);
    int end = mark ? (int)(mark - text) : 0;
    while (end > 0 && text[end - 1] != '\n' && !isdigit((unsigned char)text[end - 1]))
        end--;
    int start = end;
    while (start > 0 && isdigit((unsigned char)text[start - 1]))
        start--;
    return start < end ? (Span){source, start, end} : (Span){0};
}

static bool is_marked(Span span, const Search *search) {
    return span.source == search->digits.source && span.start == search->digits.start;
}

static void hide_in_tree(Node *node, void *context) {
    Search *search = context;
    ast_visit_kids(node, hide_in_tree, search);
    if ((node->kind != NODE_FLOAT && node->kind != NODE_INTEGER) || !is_marked(node->span, search))
        return;
    search->input = (HiddenInput){true, node->kind, node->integer};
    Variable *unknown = variable_new(intern(UNKNOWN), node->span);
    unknown->kind = node->kind == NODE_FLOAT ? KIND_FLOAT : KIND_REFERENCE;
    unknown->type = node->type;
    unknown->is_top_level = true;
    *node = *ast_use(unknown, node->span);
    node->type = unknown->type;
}

static void reveal_in_tree(Node *node, void *context) {
    const HiddenInput *input = context;
    ast_visit_kids(node, reveal_in_tree, context);
    if (node->kind == NODE_NAME && node->variable && node->variable->name == intern(UNKNOWN))
        *node = (Node){input->kind, .span = node->span, .type = node->type, .integer = input->bits};
}

static Instructions all_instructions(const IrProgram *program) {
    Instructions all = {0};
    FOR_EACH (Function *, function, program->functions)
        FOR_EACH (Block *, block, function->blocks)
            FOR_EACH (Instruction *, instruction, block->instructions)
                PUSH(all, instruction);
    return all;
}

static void hide_in_ir(const IrProgram *program, Search *search) {
    Instructions all = all_instructions(program);
    FOR_EACH (Instruction *, instruction, all) {
        if (instruction->operation != IR_FLOAT_CONSTANT || !is_marked(instruction->span, search))
            continue;
        search->input = (HiddenInput){true, NODE_FLOAT, instruction->constant};
        *instruction = (Instruction){IR_LOAD_GLOBAL, instruction->result, .symbol = intern(UNKNOWN),
                                     .span = instruction->span};
    }
}

static void reveal_in_ir(const IrProgram *program, HiddenInput input) {
    Instructions all = all_instructions(program);
    FOR_EACH (Instruction *, instruction, all)
        if (instruction->operation == IR_LOAD_GLOBAL && instruction->symbol == intern(UNKNOWN))
            *instruction = (Instruction){IR_FLOAT_CONSTANT, instruction->result,
                                         .constant = input.bits, .span = instruction->span};
}

HiddenInput hide_input(Program *program) {
    Search search = {marked_digits(program->source), {0}};
    if (search.digits.source && program->ir)
        hide_in_ir(program->ir, &search);
    else if (search.digits.source && program->tree)
        hide_in_tree(program->tree, &search);
    if (search.input.is_present)
        memset((char *)program->source->text + search.digits.start, '0',
               (size_t)(search.digits.end - search.digits.start));
    return search.input;
}

void reveal_input(Program *program, HiddenInput input) {
    if (input.is_present && program->ir)
        reveal_in_ir(program->ir, input);
    else if (input.is_present && program->tree)
        reveal_in_tree(program->tree, &input);
}
