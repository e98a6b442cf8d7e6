// The `ladder` command: reads the command line, then runs a subcommand on the deep stack.
#include "base/support/deep_stack.h"
#include "base/support/fence.h"
#include "driver/checking/worker.h"
#include "driver/command_line.h"
#include "driver/crashes/report.h"
#include "driver/messages.h"

#include <signal.h>

#define VERSION "0.1.0"

typedef struct Invocation {
    const Command *command;
    Options options;
} Invocation;

static int invoke(void *context) {
    Invocation *invocation = context;
    report_crashes(invocation->options.ladder);
    if (invocation->command->option_groups & OPTIONS_WATCHING)
        fences_are_wanted = true;
    if (invocation->options.no_fork)
        workers_stay_in_process();
    int status = apply_extensions(&invocation->options);
    return status ? status : invocation->command->run(&invocation->options);
}

int main(int count, char **arguments) {
    // A write that fails is then an error that we can report, not a silent death.
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    Invocation invocation;
    int status = read_command_line(count, arguments, &invocation.command, &invocation.options);
    if (status)
        return status;
    if (invocation.options.help)
        print_help(stdout, invocation.command);
    else if (invocation.options.version)
        puts("ladder " VERSION);
    else
        status = with_deep_stack(limits_of(&invocation.options), invoke, &invocation);
    return finish_output(status);
}
