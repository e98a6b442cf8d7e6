// Says what went wrong, and where: in the assembly, and in the source if `.loc` tells us.
#include "base/source/float_text.h"
#include "base/status.h"
#include "target/machine/internal.h"
#include "target/machine/singles.h"

#include <inttypes.h>

enum { NULL_PAGE_SIZE = 4096 };

static const Origin *origin_at(const Machine *machine, uint64_t address) {
    if (!is_code_address(machine, address))
        return NULL;
    return &machine->image->origins.items[word_index(address, CODE_START)];
}

Span machine_assembly_at(const Machine *machine, uint64_t address) {
    const Origin *origin = origin_at(machine, address);
    return origin ? origin->assembly : (Span){0};
}

const Source *machine_file_at(const Machine *machine, uint64_t address) {
    const Origin *origin = origin_at(machine, address);
    if (!origin || !machine->find_source || origin->file < 0 ||
        origin->file >= machine->image->files.count || origin->position.line < 1)
        return NULL;
    const char *path = machine->image->files.items[origin->file];
    return path ? machine->find_source(path, machine->finder_context) : NULL;
}

Span machine_source_at(const Machine *machine, uint64_t address) {
    const Source *source = machine_file_at(machine, address);
    return source ? source_span_at(source, origin_at(machine, address)->position) : (Span){0};
}

// A fault is a mistake in the assembly. Any other ending concerns the author of the source.
void place_error(Machine *machine) {
    Diagnostic *error = machine->run->error;
    if (!error || error->span.source)
        return;
    Span source = machine_source_at(machine, machine->pc);
    error->span = machine_assembly_at(machine, machine->pc);
    if (source.source && machine->run->ending == ENDED_BY_FAULT)
        add_note(error, source, "the instruction was compiled from here");
    else if (source.source)
        error->span = source;
    if (error->span.source && error->span.source->is_library)
        run_blame_call(machine->run, innermost_users_call(machine));
}

const char *describe_value(int which, Word value) {
    if (which >= FT0)
        return value.bits == (uint64_t)1 << 63
                   ? "-0"
                   : arena_format("%s", float_text(number_in(value)).text);
    if (value.integer > -NULL_PAGE_SIZE && value.integer < NULL_PAGE_SIZE)
        return arena_format("%" PRId64, value.integer);
    return arena_format("0x%" PRIx64, value.bits);
}

const char *describe_register(const Machine *machine, int which) {
    return arena_format("%s = %s", register_name(which),
                        describe_value(which, machine->registers[which]));
}

const char *describe_function(const Machine *machine, uint64_t address) {
    if (native_at(address))
        return arena_format("`%s`", native_at(address)->name);
    Name name = NULL;
    FOR_EACH (Symbol, symbol, machine->image->symbols)
        if (symbol.address == address && (!name || name[0] == '.'))
            name = symbol.name;
    return name ? arena_format("`%s`", name) : arena_format("the function at 0x%" PRIx64, address);
}

Diagnostic *fault_new(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(format, arguments);
    va_end(arguments);
    return diagnostic_new(SEVERITY_ERROR, (Span){0}, message);
}

void fault_raise(Machine *machine, Diagnostic *fault) {
    Run *run = machine->run;
    run->ending = ENDED_BY_FAULT;
    run->status = STATUS_RUN_TIME_ERROR;
    run->error = fault;
    longjmp(run->escape, 1);
}

// An access just below the stack, in the frame that sp marks, is an overflow and not a wild one.
static bool overflows_stack(const Machine *machine, uint64_t address) {
    uint64_t sp = machine->registers[SP].bits;
    return address < machine->memory.low && sp >= CODE_LIMIT && address >= sp - ACCESS_REACH;
}

static const char *access_hint(const Machine *machine, uint64_t address, bool is_store) {
    if (is_store && machine_readable(machine, address, 1) && address < CODE_LIMIT)
        return "code cannot be written; put variables after `.data`";
    if (current_instruction(machine)->rs1 == SP)
        return "sp has left the stack; a function must add back just what it subtracts";
    if (address + NULL_PAGE_SIZE < 2 * NULL_PAGE_SIZE)
        return "this is a null pointer or a small number, not an address; `la` loads a label's";
    if (address >= DATA_START && address < machine->memory.ceiling)
        return arena_format("the data and the heap end at 0x%" PRIx64, machine->memory.high);
    return NULL;
}

void fault_on_access(Machine *machine, uint64_t address, int size, bool is_store) {
    if (overflows_stack(machine, address))
        run_reach_limit(machine->run, (Span){0}, ENDED_BY_STACK_LIMIT);
    const Decoded *instruction = current_instruction(machine);
    const char *registers = describe_register(machine, instruction->rs1);
    if (is_store && instruction->rs2 != instruction->rs1 && instruction->rs2 != ZERO)
        registers = arena_format("%s, %s", registers, describe_register(machine, instruction->rs2));
    Diagnostic *fault =
        fault_new("cannot %s %d byte%s at the bad address 0x%" PRIx64 " (%s)",
                  is_store ? "store" : "load", size, size == 1 ? "" : "s", address, registers);
    fault->hint = access_hint(machine, address, is_store);
    fault_raise(machine, fault);
}

// `through` is the register that held the target, or zero.
void fault_on_jump(Machine *machine, uint64_t target, int through) {
    Diagnostic *fault = fault_new(
        "cannot jump to 0x%" PRIx64 ", which is not the address of an instruction%s", target,
        through == ZERO ? "" : arena_format(" (%s)", describe_register(machine, through)));
    if (through == RA)
        add_hint(fault, "restore ra from the place where it was saved; --check-abi may find more");
    else if (target == code_address(machine->image->code.count))
        add_hint(fault, "no instruction follows that label");
    fault_raise(machine, fault);
}

void fault_at_end_of_code(Machine *machine) {
    machine->pc = code_address(machine->image->code.count - 1);
    Diagnostic *fault = fault_new("the program ran off the end of its code");
    add_hint(fault, "end with `ret`, or exit with `li a7, 10` and `ecall`");
    fault_raise(machine, fault);
}

void fault_on_illegal_instruction(Machine *machine) {
    uint32_t word = machine->image->code.items[word_index(machine->pc, CODE_START)];
    Diagnostic *fault = fault_new("illegal instruction 0x%08" PRIx32, word);
    add_hint(fault, "if this is data, put it after `.data`");
    fault_raise(machine, fault);
}
