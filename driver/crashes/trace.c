// Walks the stack with the unwinder that comes with every C compiler.
#include "driver/crashes/trace.h"

#include "base/support/deep_stack.h"
#include "base/support/fence.h"
#include "base/support/pages.h"

#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>
#include <unwind.h>

enum { HANDLER_STACK_SIZE = 1 << 20, NEAR_NULL = 1 << 16, SECONDS_FOR_LAST_WORDS = 10 };
enum { SAMPLES = 12, MICROSECONDS_BETWEEN_SAMPLES = 1000 };

static Trace *own_trace;
static void (*own_last_words)(int signal_number);

static _Unwind_Reason_Code add_call(struct _Unwind_Context *frame, void *context) {
    Trace *trace = context;
    int was_interrupted = 0;
    uintptr_t address = _Unwind_GetIPInfo(frame, &was_interrupted);
    // A return address is just past its call, and so may belong to the next line.
    if (address)
        trace->calls[trace->count++] = was_interrupted ? address : address - 1;
    return trace->count < TRACE_CAPACITY ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void take_trace(Trace *trace) {
    trace->count = 0;
    _Unwind_Backtrace(add_call, trace);
}

static void die_of(int signal_number) {
    signal(signal_number, SIG_DFL);
    raise(signal_number); // it arrives when the handler returns
}

static const char *cause_of(int signal_number, const siginfo_t *signal_info) {
    if (signal_number == SIGABRT)
        return fence_breach() ? fence_breach() : "gave up, by `abort` or a failed assertion";
    if (signal_number == SIGFPE)
        return "divided an integer by zero";
    if (signal_number != SIGSEGV && signal_number != SIGBUS)
        return NULL;
    // For an address that no page could have, the system reports 0, with another code.
    bool is_near_null = (uintptr_t)signal_info->si_addr + NEAR_NULL < 2 * NEAR_NULL;
    return is_near_null && signal_info->si_code == SEGV_MAPERR ? "followed a NULL pointer"
                                                               : "followed a bad pointer";
}

static void on_crash(int signal_number, siginfo_t *signal_info, void *context) {
    (void)context;
    own_trace->has_overflowed = (signal_number == SIGSEGV || signal_number == SIGBUS) &&
                                deep_stack_overflows_at(signal_info->si_addr);
    own_trace->cause = own_trace->has_overflowed
                           ? "stack overflow, most likely from a recursion that never ends"
                           : cause_of(signal_number, signal_info);
    take_trace(own_trace);
    if (own_last_words) {
        // They may wait for a lock that the crash left held.
        signal(SIGALRM, SIG_DFL);
        alarm(SECONDS_FOR_LAST_WORDS);
        own_last_words(signal_number);
    }
    die_of(signal_number);
}

// Keeps the outer calls that both traces share, and the function that the last of them called.
static void merge(Trace *trace, const Trace *sample) {
    if (trace->count == TRACE_CAPACITY || sample->count == TRACE_CAPACITY)
        return; // the outer calls are missing
    int kept = 1;
    while (kept < trace->count && kept < sample->count &&
           trace->calls[trace->count - kept] == sample->calls[sample->count - kept])
        kept++;
    if (kept < trace->count) {
        memmove(trace->calls, trace->calls + trace->count - kept, (size_t)kept * sizeof(uintptr_t));
        trace->count = kept;
    }
}

// One trace may catch an endless loop inside some innocent function that it calls. What several
// have in common leads to the loop itself.
static void on_time_up(int signal_number, siginfo_t *signal_info, void *context) {
    (void)signal_info, (void)context;
    static Trace sample;
    bool is_first = own_trace->samples++ == 0;
    take_trace(is_first ? own_trace : &sample);
    if (!is_first)
        merge(own_trace, &sample);
    if (own_trace->samples == SAMPLES)
        die_of(signal_number);
    else
        setitimer(ITIMER_PROF,
                  &(struct itimerval){.it_value.tv_usec = MICROSECONDS_BETWEEN_SAMPLES}, NULL);
}

static void on_stop(int signal_number, siginfo_t *signal_info, void *context) {
    (void)signal_info, (void)context;
    take_trace(own_trace);
    die_of(signal_number);
}

static void on_exit_call(void) {
    own_trace->exercise = exercise_reached();
    take_trace(own_trace);
}

static void handle(int signal_number, void (*handler)(int, siginfo_t *, void *)) {
    struct sigaction action = {.sa_sigaction = handler,
                               .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART};
    // While one trace is being taken no other may begin, and a second crash is fatal at once.
    sigfillset(&action.sa_mask);
    if (own_last_words)
        sigdelset(&action.sa_mask, SIGALRM);
    sigaction(signal_number, &action, NULL);
}

void trace_crashes(Trace *trace, void (*last_words)(int signal_number)) {
    static const int CRASHES[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT};
    // After an overflow there is no room for a handler on the ordinary stack.
    if (!own_trace) {
        stack_t stack = {.ss_sp = reserve_pages(HANDLER_STACK_SIZE), .ss_size = HANDLER_STACK_SIZE};
        if (stack.ss_sp)
            sigaltstack(&stack, NULL);
    }
    own_trace = trace;
    own_last_words = last_words;
    for (int i = 0; i < COUNT_OF(CRASHES); i++)
        handle(CRASHES[i], on_crash);
}

void trace_other_endings(void) {
    handle(SIGPROF, on_time_up);
    handle(SIGALRM, on_stop);
    handle(SIGNAL_TO_STOP, on_stop);
    atexit(on_exit_call);
}
