// Starts the collector when it is first needed, and holds each run to its heap limit.
#include "semantics/common/heap.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc.h>
#include <gc/gc_mark.h>
#include <stdlib.h>

// Beyond the run's limit: an interpreter keeps environments and tables that compiled code lacks.
static const size_t ALLOWANCE = 8 * MEGABYTE;
static const size_t CHECK_INTERVAL = MEGABYTE;

// Multiplying takes several times the room of the product, and long before a product filled the
// heap it would take minutes.
enum { NUMBERS_PER_HEAP = 32 };

static struct {
    Run *run;
    uintptr_t stack_top;
    size_t until_check; // bytes that may be allocated before the limit is looked at again
    size_t most_in_use; // what was last found to be reachable, and all that was allocated since
} heap;

// The address sanitizer, if it is linked in, asks this. It must leave local variables on the real
// stack, where the collector looks for them.
const char *__asan_default_options(void); // NOLINT(bugprone-reserved-identifier)
const char *__asan_default_options(void) {
    return "detect_stack_use_after_return=0";
}

// The collector would assume the process's first stack, but interpreters run on the deep one.
static void start_collector(void) {
    struct GC_stack_base base;
    GC_set_warn_proc(GC_ignore_warn_proc);
    GC_set_handle_fork(1);
    GC_set_no_dls(1);
    GC_set_all_interior_pointers(0);
    GC_set_free_space_divisor(1); // a larger heap, collected less often
    GC_get_stack_base(&base);
#if GC_VERSION_MAJOR == 8 && GC_VERSION_MINOR == 0 // which lacks these two functions
    setenv("GC_MARKERS", "1", 1);
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
    GC_stackbottom = base.mem_base;
#else
    GC_set_markers_count(1);
    GC_set_stackbottom(NULL, &base);
#endif
    GC_INIT();
    GC_expand_hp(MEGABYTE);
}

void heap_begin_run(Run *run) {
    heap.run = run;
    heap.stack_top = (uintptr_t)__builtin_frame_address(0);
    heap.until_check = heap.most_in_use = 0;
}

static _Noreturn void reach_limit(void) {
    run_reach_limit(heap.run, (Span){0}, ENDED_BY_HEAP_LIMIT);
}

static size_t half_of_heap(void) {
    return heap.run->limits.heap_bytes / 2 + ALLOWANCE;
}

// What the run may keep. Unfinished calls keep their variables, so a deep stack earns more.
static size_t room_to_keep(void) {
    uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    return half_of_heap() + (here < heap.stack_top ? heap.stack_top - here : 0);
}

static void add_size(void *object, size_t size, void *total) {
    (void)object;
    *(size_t *)total += size;
}

static void *add_marked_sizes(void *total) {
    GC_enumerate_reachable_objects_inner(add_size, total);
    return NULL;
}

// The collector's own figures count whole blocks, however little of each is reachable.
static size_t collect_and_measure(void) {
    size_t reachable = 0;
    GC_gcollect();
    GC_call_with_alloc_lock(add_marked_sizes, &reachable);
    return reachable;
}

// When the heap fills, a collection must free half of it. A run that went on with less would spend
// most of its time collecting.
static void check_limit(size_t wanted) {
    if (!GC_is_init_called())
        start_collector();
    heap.until_check = CHECK_INTERVAL;
    heap.most_in_use += CHECK_INTERVAL + wanted;
    size_t in_blocks = GC_get_heap_size() - GC_get_free_bytes() + wanted;
    size_t whole = room_to_keep() + half_of_heap();
    if (in_blocks <= whole || heap.most_in_use <= whole)
        return;
    heap.most_in_use = collect_and_measure() + wanted;
    if (heap.most_in_use > room_to_keep())
        reach_limit();
}

static void *allocate(void *(*allocator)(size_t size), size_t size) {
    if (size < heap.until_check)
        heap.until_check -= size;
    else
        check_limit(size);
    void *memory = allocator(size);
    if (!memory)
        reach_limit();
    return memory;
}

void *heap_take(size_t size) {
    return allocate(GC_malloc, size);
}

void *heap_take_bytes(size_t size) {
    return allocate(GC_malloc_atomic, size);
}

void heap_check_number(size_t size) {
    if (size > (heap.run->limits.heap_bytes + ALLOWANCE) / NUMBERS_PER_HEAP)
        reach_limit();
}
