// A worker is a child process that reaches a verdict. It says what it is doing in memory that its
// parent shares, so if it crashes, exits, hangs or swallows memory, the parent knows whom to blame.
#pragma once

#include "driver/checking/verdict.h"

// What one pass, or one run, may use.
typedef struct Allowance {
    double seconds;
    size_t bytes;
} Allowance;

#define DEFAULT_ALLOWANCE ((Allowance){20, 2048 * MEGABYTE})

Allowance allowance_of(const Options *options);

typedef enum Task {
    TASK_PREPARING,
    TASK_RUNNING_PASS,
    TASK_RUNNING_REFERENCE,
    TASK_RUNNING_AFTER_PASS,
    TASK_RUNNING_MACHINE, // with no one pass under suspicion
} Task;

typedef struct Activity {
    Task task;
    const Pass *pass;
    const Configuration *configuration;
    Allowance allowance;
} Activity;

typedef struct Worker Worker;
typedef Verdict Job(void *context);

Worker *worker_start(Job *job, void *context);

// From now on, worker_start does the job itself, with no limit on time or memory. A crash then
// happens in the process that a debugger is watching.
void workers_stay_in_process(void);

// For the job: says what it does next, and starts that activity's allowance afresh.
void worker_announce(Activity activity);

// For the job: ends it at once, as if it had returned this verdict.
_Noreturn void worker_conclude(Verdict verdict);

// Waits a moment, or until one of the workers has news. Entries may be NULL.
void workers_wait(Worker *const *workers, int count);

// Whether the worker has ended. If so, gives its verdict; the worker must not be used again.
bool worker_finish(Worker *worker, Verdict *verdict);

// Starts a worker and waits for it.
Verdict worker_run(Job *job, void *context);

// The same, and a terminal is told of each activity that lasts long enough to be noticed.
Verdict worker_run_with_progress(Job *job, void *context);
