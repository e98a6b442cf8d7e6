// Starts and watches workers. A worker's own timer ends it when its time is up; its parent
// watches its memory, and collects whatever it prints. A worker that dies leaves a trace of where
// it was, and its parent, which has the same code at the same addresses, looks up the lines.
#include "driver/checking/worker.h"

#include "base/support/deep_stack.h"
#include "driver/checking/breakdown.h"
#include "driver/checking/resident.h"
#include "driver/progress.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <setjmp.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { LOG_BYTES_KEPT = 1 << 14, MILLISECONDS_BETWEEN_LOOKS = 20, CLOCK_FACTOR = 10 };

// From when a worker's pipe closes until it can be waited for.
enum { MICROSECONDS_TO_END = 50 };

// A worker that is told to stop has this long to leave its trace.
enum { SECONDS_OF_GRACE = 2 };

// Written by the worker. Until the worker ends, its parent trusts only the two atomic fields.
typedef struct Noticeboard {
    _Atomic unsigned activity_number;
    _Atomic size_t bytes_allowed;
    Activity activity;
    bool has_verdict;
    Verdict verdict;
    char summary[1 << 11], details[1 << 15], crash_file[1 << 9];
    Trace trace;
} Noticeboard;

struct Worker {
    pid_t process;
    int start_error; // the errno, if it could not be started
    Noticeboard *board;
    int log_pipe; // -1 once it is closed
    Buffer log;
    unsigned activity_number; // when the parent last looked
    size_t bytes_at_start;    // of that activity
    bool took_too_much_memory;
    time_t told_to_stop; // when, if so
    bool is_in_process;  // as workers_stay_in_process asks
    Verdict verdict;     // if so
    jmp_buf conclusion;  // likewise
};

static Noticeboard *own_board; // NULL outside a worker
static bool stays_in_process;
static Worker *worker_in_process; // the one whose job is running, or NULL
static size_t arena_bytes_before_job;

Allowance allowance_of(const Options *options) {
    Allowance allowance = DEFAULT_ALLOWANCE;
    if (options->timeout)
        allowance.seconds = (double)options->timeout;
    if (options->max_memory)
        allowance.bytes = options->max_memory * MEGABYTE;
    return allowance;
}

static void set_timer(int timer, double seconds) {
    time_t whole = (time_t)seconds;
    struct timeval delay = {whole, (suseconds_t)((seconds - (double)whole) * 1e6)};
    setitimer(timer, &(struct itimerval){.it_value = delay}, NULL);
}

void workers_stay_in_process(void) {
    stays_in_process = true;
}

void worker_announce(Activity activity) {
    if (activity.task == TASK_RUNNING_PASS)
        deep_stack_restrict(arena_bytes_used() - arena_bytes_before_job);
    else
        deep_stack_allow_all();
    if (!own_board)
        return;
    // The charge is for processor time, so a busy computer fails no test. The clock is there for
    // a pass that hangs idly; a run may be waiting for its user to type.
    bool is_run = activity.task != TASK_PREPARING && activity.task != TASK_RUNNING_PASS;
    set_timer(ITIMER_PROF, activity.allowance.seconds);
    set_timer(ITIMER_REAL, is_run ? 0 : CLOCK_FACTOR * activity.allowance.seconds);
    own_board->trace.samples = 0; // if its time had just run out, it has finished after all
    own_board->activity = activity;
    own_board->activity_number++;
    own_board->bytes_allowed = activity.allowance.bytes;
}

void worker_conclude(Verdict verdict) {
    if (worker_in_process) {
        worker_in_process->verdict = verdict;
        longjmp(worker_in_process->conclusion, 1);
    }
    Noticeboard *board = own_board;
    board->verdict = verdict;
    snprintf(board->summary, sizeof board->summary, "%s", verdict.summary ? verdict.summary : "");
    snprintf(board->details, sizeof board->details, "%s", verdict.details ? verdict.details : "");
    if (verdict.crash_file)
        snprintf(board->crash_file, sizeof board->crash_file, "%s", verdict.crash_file);
    board->has_verdict = true;
    _exit(0);
}

static _Noreturn void work(Noticeboard *board, int log_pipe, Job *job, void *context) {
    own_board = board;
    dup2(log_pipe, STDOUT_FILENO);
    dup2(log_pipe, STDERR_FILENO);
    setvbuf(stdout, NULL, _IONBF, 0); // what a pass prints just before a crash is not lost
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    trace_crashes(&board->trace, NULL);
    trace_other_endings();
    worker_announce((Activity){TASK_PREPARING, .allowance = DEFAULT_ALLOWANCE});
    worker_conclude(job(context));
}

static void work_in_process(Worker *worker, Job *job, void *context) {
    Worker *outer = worker_in_process;
    worker_in_process = worker;
    worker->is_in_process = true;
    if (setjmp(worker->conclusion) == 0)
        worker->verdict = job(context);
    worker_in_process = outer;
    deep_stack_allow_all();
    diagnostics_take(); // in a child process, they would have gone with it
    // Like a child's verdict, this one has both texts.
    worker->verdict.summary = worker->verdict.summary ? worker->verdict.summary : "";
    worker->verdict.details = worker->verdict.details ? worker->verdict.details : "";
}

Worker *worker_start(Job *job, void *context) {
    Worker *worker = NEW(Worker);
    worker->log_pipe = -1;
    if (!own_board && !worker_in_process)
        arena_bytes_before_job = arena_bytes_used();
    if (stays_in_process) {
        work_in_process(worker, job, context);
        return worker;
    }
    worker->board =
        mmap(NULL, sizeof(Noticeboard), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
    int ends[2];
    if (worker->board == MAP_FAILED || pipe(ends) != 0) {
        worker->start_error = errno;
        return worker;
    }
    signal(SIGCHLD, SIG_DFL); // were it ignored, we could not learn how the worker ended
    fflush(NULL);             // or the worker would inherit our unwritten output
    worker->process = fork();
    if (worker->process == 0) {
        close(ends[0]);
        work(worker->board, ends[1], job, context);
    }
    worker->start_error = worker->process < 0 ? errno : 0;
    close(ends[1]);
    worker->log_pipe = ends[0];
    fcntl(worker->log_pipe, F_SETFL, O_NONBLOCK);
    return worker;
}

void workers_wait(Worker *const *workers, int count) {
    struct pollfd pipes[count];
    bool is_ending = false;
    for (int i = 0; i < count; i++) {
        pipes[i] = (struct pollfd){workers[i] ? workers[i]->log_pipe : -1, POLLIN, 0};
        is_ending |= workers[i] && workers[i]->log_pipe < 0;
    }
    if (is_ending)
        usleep(MICROSECONDS_TO_END);
    else
        poll(pipes, (nfds_t)count, MILLISECONDS_BETWEEN_LOOKS);
}

static void close_log(Worker *worker) {
    if (worker->log_pipe >= 0)
        close(worker->log_pipe);
    worker->log_pipe = -1;
}

// Keeps only the end of a long log. Gives whether there was anything to read.
static bool read_log(Worker *worker) {
    char piece[LOG_BYTES_KEPT];
    ssize_t length = worker->log_pipe < 0 ? 0 : read(worker->log_pipe, piece, sizeof piece);
    if (length == 0)
        close_log(worker);
    if (length <= 0)
        return false;
    Buffer *log = &worker->log;
    if (log->length / 2 > LOG_BYTES_KEPT) {
        memmove(log->bytes, log->bytes + log->length - LOG_BYTES_KEPT, LOG_BYTES_KEPT);
        log->length = LOG_BYTES_KEPT;
    }
    buffer_add_bytes(log, piece, (size_t)length);
    return true;
}

// An activity is charged for its growth, not for what earlier ones left behind.
static void watch_memory(Worker *worker) {
    size_t bytes = resident_bytes(worker->process), allowed = worker->board->bytes_allowed;
    unsigned number = worker->board->activity_number;
    if (worker->took_too_much_memory) {
        if (time(NULL) > worker->told_to_stop + SECONDS_OF_GRACE)
            kill(worker->process, SIGKILL);
    } else if (number != worker->activity_number) {
        worker->activity_number = number;
        worker->bytes_at_start = bytes;
    } else if (allowed && bytes > worker->bytes_at_start + allowed) {
        worker->took_too_much_memory = true;
        worker->told_to_stop = time(NULL);
        kill(worker->process, SIGNAL_TO_STOP);
    }
}

static Verdict collect_verdict(Worker *worker, int wait_status) {
    const Noticeboard *board = worker->board;
    Verdict verdict = board->verdict;
    if (board->has_verdict) {
        verdict.summary = arena_format("%s", board->summary);
        verdict.details = arena_format("%s", board->details);
        verdict.crash_file = *board->crash_file ? arena_format("%s", board->crash_file) : NULL;
    } else {
        verdict = breakdown_verdict(board->activity, &board->trace, wait_status,
                                    worker->took_too_much_memory);
    }
    while (read_log(worker))
        continue;
    verdict.log = log_excerpt(buffer_text(&worker->log));
    return verdict;
}

bool worker_finish(Worker *worker, Verdict *verdict) {
    if (worker->is_in_process) {
        *verdict = worker->verdict;
        return true;
    }
    int wait_status = 0;
    if (worker->start_error) {
        const char *reason = strerror(worker->start_error);
        *verdict = (Verdict){FOUND_BREAKDOWN, .culprit = "the system", .witness = SEEN_BY_TEST,
                             .summary = arena_format("cannot start a process: %s", reason)};
    } else if (waitpid(worker->process, &wait_status, WNOHANG) != 0) {
        *verdict = collect_verdict(worker, wait_status);
    } else {
        read_log(worker);
        watch_memory(worker);
        return false;
    }
    close_log(worker);
    if (worker->board != MAP_FAILED)
        munmap(worker->board, sizeof(Noticeboard));
    return true;
}

Verdict worker_run(Job *job, void *context) {
    Worker *worker = worker_start(job, context);
    Verdict verdict;
    while (!worker_finish(worker, &verdict))
        workers_wait(&worker, 1);
    return verdict;
}

Verdict worker_run_with_progress(Job *job, void *context) {
    Worker *worker = worker_start(job, context);
    Verdict verdict;
    unsigned seen = 0, shown = 0;
    while (!worker_finish(worker, &verdict)) {
        // The line is drawn once for each activity, so that it spoils nothing that the user types.
        if (worker->activity_number == seen && seen != shown) {
            progress_say(arena_format("Busy: %s ...", describe_activity(worker->board->activity)));
            shown = seen;
        }
        seen = worker->activity_number;
        workers_wait(&worker, 1);
    }
    if (shown)
        progress_hide();
    return verdict;
}
