// Emission.
//
// Takes three-address code that uses only registers and slots. Guarantees assembly that GNU as
// accepts, in which every function keeps the standard calling convention.
//
//     function twice.1(fa0)                 twice.1:
//       b0:                                         addi    sp, sp, -16
//         fa0 = call f.2(fa0)       =>              sd      ra, 8(sp)
//         fa0 = call f.2(fa0)                       call    f.2
//         return fa0                                call    f.2
//                                                   ld      ra, 8(sp)
//                                                   addi    sp, sp, 16
//                                                   ret
//
// frame.c plans the frame, select.c chooses instructions, and writer.c makes the text.
#include "stages/1-bella/emit/frame_table.h"
#include "stages/1-bella/emit/select.h"
#include "stages/1-bella/passes.h"
#include "target/abi.h"

// `j` reaches a megabyte, which a function of more instructions than this might outgrow.
enum { LONGEST_SHORT_FUNCTION = 25000 };

typedef struct Emitter {
    Writer writer;
    const Function *function;
    Frame frame;
    bool is_long;
    FrameTable *frame_table; // NULL if the program has no heap
} Emitter;

// Saves or restores each register that the frame keeps.
static void transfer_saved(Emitter *emitter, void (*transfer)(Writer *, Temp, Temp, int64_t)) {
    int offset = emitter->frame.size;
    for (int saved = 0; saved < REGISTER_COUNT; saved++)
        if (register_in(emitter->frame.saved, saved))
            transfer(&emitter->writer, saved, SP, offset -= WORD_SIZE);
}

static void emit_prologue(Emitter *emitter) {
    if (emitter->frame.size)
        write_immediate(&emitter->writer, IR_ADD, SP, SP, -emitter->frame.size);
    transfer_saved(emitter, write_store);
}

static void emit_epilogue(Emitter *emitter) {
    transfer_saved(emitter, write_load);
    if (emitter->frame.size)
        write_immediate(&emitter->writer, IR_ADD, SP, SP, emitter->frame.size);
}

static const char *label_of(const Emitter *emitter, const Block *block) {
    return arena_format(".L%s.b%d", emitter->function->symbol, block->id);
}

static bool only_jumps(const Block *block) {
    return block->instructions.items[0]->operation == IR_JUMP;
}

// Allocation leaves many blocks with nothing but a jump. One that leads to another stays, because
// they might form a loop.
static bool is_bypassed(const Emitter *emitter, const Block *block) {
    return only_jumps(block) && !only_jumps(block->successors.items[0]) &&
           emitter->frame.use[block->id] != OPENS_FRAME &&
           block != emitter->function->blocks.items[0];
}

static const Block *successor_of(const Emitter *emitter, const Block *block, int index) {
    const Block *successor = block->successors.items[index];
    return is_bypassed(emitter, successor) ? successor->successors.items[0] : successor;
}

static void emit_jump(Emitter *emitter, const Block *target, const Block *next) {
    if (target == next)
        return;
    if (emitter->is_long)
        write_line(&emitter->writer, "jump", "%s, %s", label_of(emitter, target),
                   register_name(SCRATCH));
    else
        write_line(&emitter->writer, "j", "%s", label_of(emitter, target));
}

static void write_branch(Writer *writer, const Instruction *branch, Condition condition,
                         const char *label) {
    static const char *const MNEMONICS[] = {"beq", "bne", "blt", "bge", "bltu", "bgeu"};
    Temp a = branch->operands.items[0], b = branch->operands.items[1];
    if (b == ZERO && condition < IF_BELOW)
        write_line(writer, arena_format("%sz", MNEMONICS[condition]), "%s, %s", register_name(a),
                   label);
    else
        write_line(writer, MNEMONICS[condition], "%s, %s, %s", register_name(a), register_name(b),
                   label);
}

// Branches to one successor, and falls through to the other if it comes next.
static void emit_branch(Emitter *emitter, const Block *block, const Block *next) {
    const Instruction *branch = LAST(block->instructions);
    bool is_negated = successor_of(emitter, block, 0) == next;
    Condition condition = branch->condition ^ is_negated;
    const Block *taken = successor_of(emitter, block, is_negated);
    if (emitter->is_long) {
        write_branch(&emitter->writer, branch, condition ^ 1, "1f");
        emit_jump(emitter, taken, NULL);
        write_label(&emitter->writer, "1");
    } else {
        write_branch(&emitter->writer, branch, condition, label_of(emitter, taken));
    }
    emit_jump(emitter, successor_of(emitter, block, !is_negated), next);
}

static void emit_exit(Emitter *emitter, const Block *block, const Block *next) {
    Operation operation = LAST(block->instructions)->operation;
    if (operation == IR_UNREACHABLE)
        return;
    FrameUse use = emitter->frame.use[block->id];
    if (use == BORROWS_FRAME || (use != NO_FRAME && block->successors.count == 0))
        emit_epilogue(emitter);
    if (operation == IR_JUMP)
        emit_jump(emitter, successor_of(emitter, block, 0), next);
    else if (operation == IR_BRANCH)
        emit_branch(emitter, block, next);
    else
        select_instruction(&emitter->writer, &emitter->frame, LAST(block->instructions));
}

static void emit_block(Emitter *emitter, const Block *block, const Block *next) {
    FrameUse use = emitter->frame.use[block->id];
    FOR_EACH (Instruction *, instruction, block->instructions) {
        // A call can fail, and the error should show the very expression.
        write_position(&emitter->writer, instruction->span, instruction->operation == IR_CALL);
        if (instruction_index == 0 && (use == OPENS_FRAME || use == BORROWS_FRAME))
            emit_prologue(emitter);
        if (instruction == LAST(block->instructions))
            emit_exit(emitter, block, next);
        else
            select_instruction(&emitter->writer, &emitter->frame, instruction);
        if (instruction->operation == IR_CALL && emitter->frame_table)
            note_call(emitter->frame_table, &emitter->writer, &emitter->frame, instruction);
    }
}

// Cold blocks go last, so that the usual path runs straight through.
static Blocks order_blocks(const Emitter *emitter) {
    Blocks order = {0};
    for (int cold = 0; cold <= 1; cold++) {
        FOR_EACH (Block *, block, emitter->function->blocks)
            if ((block->is_cold && block_index > 0) == cold && !is_bypassed(emitter, block))
                PUSH(order, block);
    }
    return order;
}

// A block needs no label if the only way in is to fall from the one before. Indexed by id.
static bool *find_labelled(const Emitter *emitter, Blocks order) {
    bool *is_labelled = NEW_ARRAY(bool, emitter->function->block_ids);
    FOR_EACH (Block *, block, order) {
        const Block *next = block == LAST(order) ? NULL : order.items[block_index + 1];
        for (int i = 0; i < block->successors.count; i++) {
            const Block *successor = successor_of(emitter, block, i);
            if (successor == next)
                next = NULL;
            else
                is_labelled[successor->id] = true;
        }
    }
    return is_labelled;
}

static void emit_function(Emitter *emitter, const Function *function) {
    int size = 0;
    FOR_EACH (Block *, block, function->blocks)
        size += block->instructions.count;
    emitter->function = function;
    emitter->frame = plan_frame(function);
    emitter->is_long = size > LONGEST_SHORT_FUNCTION;
    emitter->writer.position = (Span){0};

    buffer_add(emitter->writer.out, "\n");
    Blocks order = order_blocks(emitter);
    const bool *is_labelled = find_labelled(emitter, order);
    write_label(&emitter->writer, function->symbol);
    FOR_EACH (Block *, block, order) {
        if (is_labelled[block->id])
            write_label(&emitter->writer, label_of(emitter, block));
        emit_block(emitter, block, block == LAST(order) ? NULL : order.items[block_index + 1]);
    }
}

void emit_assembly(Program *program) {
    Emitter emitter = {.writer.out = &program->assembly};
    if (program->ir->frame_table)
        emitter.frame_table = NEW(FrameTable);
    write_bare(&emitter.writer, ".text");
    write_line(&emitter.writer, ".globl", "main");
    FOR_EACH (Function *, function, program->ir->functions)
        emit_function(&emitter, function);
    write_data(&emitter.writer, program->ir);
    if (emitter.frame_table)
        write_frame_table(emitter.frame_table, &emitter.writer, program->ir->frame_table->symbol);
}
