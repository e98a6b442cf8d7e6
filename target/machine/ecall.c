// The services that a program asks for with `ecall`: a few of Linux's, and the classroom calls.
// They reach nothing of the host's but its three standard streams.
#include "base/source/float_text.h"
#include "target/machine/internal.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR, BAD_DESCRIPTOR = -9 };

static void print(Machine *machine, const char *text) {
    run_write(machine->run, text, strlen(text));
}

static void print_integer(Machine *machine, Word *r) {
    char text[24];
    snprintf(text, sizeof text, "%" PRId64, r[A0].integer);
    print(machine, text);
}

static void print_double(Machine *machine, Word *r) {
    print(machine, float_text(r[FA0].real).text);
}

static void print_string(Machine *machine, Word *r) {
    const uint8_t *text;
    for (uint64_t size = 1; (text = machine_readable(machine, r[A0].bits, size)); size++)
        if (text[size - 1] == '\0') {
            print(machine, (const char *)text);
            return;
        }
    Diagnostic *fault = fault_new("cannot print the string at %s: it is not all in memory",
                                  describe_register(machine, A0));
    add_hint(fault, "load its address with `la`, and end it with a zero byte, as `.string` does");
    fault_raise(machine, fault);
}

static void print_character(Machine *machine, Word *r) {
    run_write(machine->run, &(char){(char)r[A0].bits}, 1);
}

static int peek(Run *run) {
    return run_input_at(run, run->input_position);
}

static void skip_blank_rest_of_line(Run *run) {
    while (peek(run) == ' ' || peek(run) == '\t' || peek(run) == '\r')
        run_read_byte(run);
    if (peek(run) == '\n')
        run_read_byte(run);
}

static void read_integer(Machine *machine, Word *r) {
    Run *run = machine->run;
    while (isspace(peek(run)))
        run_read_byte(run);
    if (peek(run) == EOF)
        run_error(run, (Span){0}, "expected an integer, but the input has ended");
    bool is_negative = peek(run) == '-';
    if (is_negative || peek(run) == '+')
        run_read_byte(run);
    uint64_t magnitude = 0, greatest = (uint64_t)INT64_MAX + is_negative;
    do {
        if (!isdigit(peek(run)))
            run_error(run, (Span){0}, "the next word of the input is not an integer");
        uint64_t digit = (uint64_t)(run_read_byte(run) - '0');
        if (magnitude > (greatest - digit) / 10)
            run_error(run, (Span){0}, "the integer in the input does not fit in 64 bits");
        magnitude = magnitude * 10 + digit;
    } while (peek(run) != EOF && !isspace(peek(run)));
    skip_blank_rest_of_line(run);
    r[A0].bits = is_negative ? -magnitude : magnitude;
}

static void read_character(Machine *machine, Word *r) {
    int byte = run_read_byte(machine->run);
    r[A0].integer = byte == EOF ? -1 : byte;
}

static void grow_heap(Machine *machine, Word *r) {
    if (r[A0].integer < 0)
        fault_raise(machine, fault_new("sbrk cannot shrink the heap, but %s",
                                       describe_register(machine, A0)));
    r[A0].bits = memory_grow(&machine->memory, (r[A0].bits + WORD_SIZE - 1) & -(uint64_t)WORD_SIZE);
    if (!r[A0].bits)
        run_reach_limit(machine->run, (Span){0}, ENDED_BY_HEAP_LIMIT);
}

static void exit_with_zero(Machine *machine, Word *r) {
    (void)r;
    run_exit(machine->run, 0);
}

static void exit_with_status(Machine *machine, Word *r) {
    run_exit(machine->run, (int)(r[A0].bits & 0xFF));
}

static _Noreturn void fault_on_buffer(Machine *machine, const char *call) {
    fault_raise(machine,
                fault_new("the buffer for `%s` is outside the program's data: it starts "
                          "at %s, and its length is %s",
                          call, describe_register(machine, A1), describe_register(machine, A2)));
}

// Like Linux, this waits for one byte and then takes only what has already arrived.
static void read_bytes(Machine *machine, Word *r) {
    Run *run = machine->run;
    if (r[A0].bits != STANDARD_INPUT) {
        r[A0].integer = BAD_DESCRIPTOR;
        return;
    }
    uint64_t wanted = r[A2].bits, count = 0;
    uint8_t *bytes = memory_at(&machine->memory, r[A1].bits, wanted);
    if (wanted && !bytes)
        fault_on_buffer(machine, "read");
    if (wanted && peek(run) != EOF)
        while (count < wanted && run->input_position < run->input->bytes.length)
            bytes[count++] = (uint8_t)run_read_byte(run);
    r[A0].bits = count;
}

static void write_bytes(Machine *machine, Word *r) {
    uint64_t descriptor = r[A0].bits, count = r[A2].bits;
    bool is_open = descriptor == STANDARD_OUTPUT || descriptor == STANDARD_ERROR;
    r[A0].integer = is_open ? (int64_t)count : BAD_DESCRIPTOR;
    if (!is_open || count == 0)
        return;
    const uint8_t *bytes = machine_readable(machine, r[A1].bits, count);
    if (!bytes)
        fault_on_buffer(machine, "write");
    if (descriptor == STANDARD_OUTPUT) {
        run_write(machine->run, (const char *)bytes, count);
    } else if (!machine->run->capture) {
        fflush(stdout);
        fwrite(bytes, 1, count, stderr);
    }
}

typedef struct Service {
    uint64_t number;
    const char *name;
    void (*perform)(Machine *machine, Word *registers);
    RegisterSet arguments, results;
} Service;

static const Service SERVICES[] = {
    {1, "print integer", print_integer, REGISTER_BIT(A0), 0},
    {3, "print double", print_double, REGISTER_BIT(FA0), 0},
    {4, "print string", print_string, REGISTER_BIT(A0), 0},
    {5, "read integer", read_integer, 0, REGISTER_BIT(A0)},
    {9, "sbrk", grow_heap, REGISTER_BIT(A0), REGISTER_BIT(A0)},
    {10, "exit", exit_with_zero, 0, 0},
    {11, "print character", print_character, REGISTER_BIT(A0), 0},
    {12, "read character", read_character, 0, REGISTER_BIT(A0)},
    {63, "read", read_bytes, REGISTER_RANGE(A0, A2), REGISTER_BIT(A0)},
    {64, "write", write_bytes, REGISTER_RANGE(A0, A2), REGISTER_BIT(A0)},
    {93, "exit with a status", exit_with_status, REGISTER_BIT(A0), 0},
    {94, "exit_group", exit_with_status, REGISTER_BIT(A0), 0},
};

static _Noreturn void fault_on_unknown_service(Machine *machine) {
    Buffer list = {0};
    for (int i = 0; i < COUNT_OF(SERVICES); i++)
        buffer_printf(&list, "%s%" PRIu64 " %s", i ? ", " : "", SERVICES[i].number,
                      SERVICES[i].name);
    Diagnostic *fault = fault_new("unknown ecall: %s", describe_register(machine, A7));
    add_hint(fault, "a7 chooses the call: %s", buffer_text(&list));
    fault_raise(machine, fault);
}

void environment_call(Machine *machine) {
    if (machine->abi)
        abi_use(machine, REGISTER_BIT(A7), 0);
    for (const Service *service = SERVICES; service < SERVICES + COUNT_OF(SERVICES); service++)
        if (service->number == machine->registers[A7].bits) {
            if (machine->abi)
                abi_use(machine, service->arguments, service->results);
            service->perform(machine, machine->registers);
            return;
        }
    fault_on_unknown_service(machine);
}
