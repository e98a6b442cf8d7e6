// Runs many jobs, several at a time, each in a worker of its own.
#pragma once

#include "driver/checking/worker.h"

typedef struct Batch {
    int count;
    Verdict (*work)(int index, void *context);                  // runs in a worker
    bool (*collect)(int index, Verdict verdict, void *context); // gives false to start no more
    void *context;
} Batch;

// Jobs start in order and may finish in any. Every job that starts is collected.
void run_batch(Batch batch, const Options *options);

static inline bool has_failed_enough(const Options *options, int failures) {
    return options->max_failures && (uint64_t)failures >= options->max_failures;
}

// Each hang is waited for, so a batch stops once this many have the same cause.
enum { MOST_HANGS = 3 };

bool is_same_hang(const Verdict *one, const Verdict *other);
