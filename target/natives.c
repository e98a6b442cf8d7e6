#include "target/natives.h"

#include "base/natives/native.h"
#include "base/support/map.h"
#include "target/abi.h"
#include "target/runtime/data.h"
#include "target/runtime/heap/collector.h"
#include "target/runtime/heap/frames.h"
#include "target/runtime/input.h"
#include "target/runtime/runtime.h"

#include <inttypes.h>
#include <string.h>

// One call of the runtime may always look at this many objects, however few steps are allowed.
enum { FREE_WORK = 1 << 26 };

static Host host;
static Map foreign_by_address; // of the text of its name

void natives_attach(Host new_host) {
    host = new_host;
    foreign_by_address = (Map){0};
    heap_close();
}

void natives_detach(void) {
    if (!host.run)
        return;
    HeapStatistics heap = heap_close();
    host.run->statistics.bytes_allocated = heap.bytes_allocated;
    host.run->statistics.collections = heap.collections;
    host.run->statistics.bytes_copied = heap.bytes_copied;
    host.run->statistics.thunks_made = heap.thunks_made;
    host.run->statistics.thunks_forced = heap.thunks_forced;
    constructors_close();
    input_close();
    host = (Host){0};
}

// The guest interface, for a simulated guest.

void *guest_bytes(Address address, size_t size) {
    void *bytes = memory_at(host.memory, address, size);
    if (!bytes)
        run_fault(host.run, (Span){0}, "the runtime was given the bad address 0x%" PRIx64, address);
    return bytes;
}

void guest_write(const char *bytes, size_t length) {
    run_write(host.run, bytes, length);
}

void guest_write_error(const char *bytes, size_t length) {
    run_write_error(host.run, bytes, length);
}

void guest_exit(int status) {
    run_exit(host.run, status);
}

int guest_input_byte(uint64_t offset) {
    return run_input_at(host.run, offset);
}

void guest_fail(const char *message) {
    run_error(host.run, (Span){0}, "%s", message);
}

void guest_fault(const char *problem, uint64_t word) {
    run_fault(host.run, (Span){0}, "%s (0x%" PRIx64 ")", problem, word);
}

HeapGrant guest_grant_heap(void) {
    uint64_t size = host.memory->ceiling - host.memory->high;
    host.run->statistics.has_heap = true;
    return (HeapGrant){memory_grow_fully(host.memory), size, host.run->gc_stress,
                       host.run->wants_statistics};
}

Address guest_grant_frame_stack(uint64_t *size) {
    *size = host.run->limits.stack_bytes;
    return memory_add_frame_stack(host.memory);
}

void guest_heap_is_full(void) {
    run_reach_limit(host.run, (Span){0}, ENDED_BY_HEAP_LIMIT);
}

void guest_stack_is_full(void) {
    run_reach_limit(host.run, (Span){0}, ENDED_BY_STACK_LIMIT);
}

Address guest_heap_pointer(void) {
    return host.registers[HEAP_POINTER].bits;
}

void guest_set_heap_pointer(Address pointer) {
    host.registers[HEAP_POINTER].bits = pointer;
}

void guest_set_heap_limit(Address limit) {
    host.registers[HEAP_LIMIT].bits = limit;
}

uint64_t guest_visit_stack(RootVisitor *visit) {
    if (host.visit_stack)
        return host.visit_stack(host.context, visit);
    return frames_visit(host.registers[RA].bits, host.registers[SP].bits, visit);
}

void guest_report_work(uint64_t objects) {
    if (objects > FREE_WORK && objects > host.run->limits.steps)
        run_reach_limit(host.run, (Span){0}, ENDED_BY_STEP_LIMIT);
}

const Foreign *guest_native(Address name) {
    const void *key = guest_bytes(name, 1);
    const Foreign *native = map_get(&foreign_by_address, key);
    if (native)
        return native;
    native = foreign_named(guest_text(name));
    if (!native)
        guest_fault("no native has the name at this address", name);
    map_put(&foreign_by_address, key, (void *)native);
    return native;
}

ForeignValue guest_call_native(const Foreign *native, const ForeignValue *arguments) {
    return foreign_call(native, arguments, host.run, (Span){0});
}

// For each signature: how to call such a function, and the registers that it reads and writes.

#define CALL_v_v(function) (void)r, function()
#define CALL_v_w(function) function(r[A0].bits)
#define CALL_v_ww(function) function(r[A0].bits, r[A1].bits)
#define CALL_v_www(function) function(r[A0].bits, r[A1].bits, r[A2].bits)
#define CALL_w_v(function) r[A0].bits = function()
#define CALL_w_w(function) r[A0].bits = function(r[A0].bits)
#define CALL_w_ww(function) r[A0].bits = function(r[A0].bits, r[A1].bits)
#define CALL_w_www(function) r[A0].bits = function(r[A0].bits, r[A1].bits, r[A2].bits)
#define CALL_w_wwww(function) r[A0].bits = function(r[A0].bits, r[A1].bits, r[A2].bits, r[A3].bits)
#define CALL_v_d(function) function(r[FA0].real)
#define CALL_d_d(function) r[FA0].real = function(r[FA0].real)
#define CALL_d_dd(function) r[FA0].real = function(r[FA0].real, r[FA1].real)

#define WORDS(count) REGISTER_RANGE(A0, A0 + (count)-1)
#define DOUBLES(count) REGISTER_RANGE(FA0, FA0 + (count)-1)

#define REGISTERS_v_v 0, 0
#define REGISTERS_v_w WORDS(1), 0
#define REGISTERS_v_ww WORDS(2), 0
#define REGISTERS_v_www WORDS(3), 0
#define REGISTERS_w_v 0, WORDS(1)
#define REGISTERS_w_w WORDS(1), WORDS(1)
#define REGISTERS_w_ww WORDS(2), WORDS(1)
#define REGISTERS_w_www WORDS(3), WORDS(1)
#define REGISTERS_w_wwww WORDS(4), WORDS(1)
#define REGISTERS_v_d DOUBLES(1), 0
#define REGISTERS_d_d DOUBLES(1), DOUBLES(1)
#define REGISTERS_d_dd DOUBLES(2), DOUBLES(1)

#define X(name, signature)                                                                         \
    static void call_##name(Word *r) {                                                             \
        CALL_##signature(name);                                                                    \
    }
RUNTIME_FUNCTIONS(X)
#undef X

const Native NATIVES[] = {
#define X(name, signature) {#name, call_##name, REGISTERS_##signature},
    RUNTIME_FUNCTIONS(X)
#undef X
};

const int NATIVE_COUNT = COUNT_OF(NATIVES);

const Native *native_named(const char *name) {
    for (int i = 0; i < NATIVE_COUNT; i++)
        if (strcmp(NATIVES[i].name, name) == 0)
            return &NATIVES[i];
    return NULL;
}
