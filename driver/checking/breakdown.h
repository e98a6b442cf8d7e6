// The verdict on a worker that did not live to give one.
#pragma once

#include "driver/checking/worker.h"
#include "driver/crashes/trace.h"

// Such as "the pass `fold`".
const char *describe_activity(Activity activity);

// `wait_status` is as `waitpid` gave it.
Verdict breakdown_verdict(Activity activity, const Trace *trace, int wait_status,
                          bool took_too_much_memory);

// The part of a worker's log that is worth showing.
const char *log_excerpt(const char *log);
