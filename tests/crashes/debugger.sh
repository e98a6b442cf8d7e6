# shellcheck shell=sh
# Runs the gdb command that a report prints.
write "a folder's/sum.bella" 'print 1 + 2;'
write "a folder's/sum.out" 3
export FAULT

# debug FAULT GDB_OPTIONS: gdb must stop on the fault's line.
debug() {
    FAULT=$1
    ladder test --timeout 1 "a folder's/sum.bella"
    output_contains 'debug:'
    command=$(sed -n 's/^ *debug: *gdb //p' "$OUTPUT")
    echo backtrace | eval "gdb -nx ${2:-} $command" >"$OUTPUT" 2>"$ERRORS"
    output_contains "tests/crashes/faults.c:$(grep -n "// $1\$" "$ROOT/tests/crashes/faults.c" | cut -d: -f1)"
}

begin 'gdb stops at a crash'
debug null

begin 'gdb stops at an overrun'
debug scratch

begin 'gdb can be interrupted in an endless loop'
# Once the loop has been reached, the program is sent what Ctrl-C would send.
write interrupt.gdb 'tbreak innocent' 'commands' \
    'python import os; os.kill(gdb.selected_inferior().pid, 2)' 'continue' 'end'
debug loop '-x interrupt.gdb'
output_contains SIGINT

begin 'the command gives a test its input'
write "a folder's/sum.in" 1
debug arena
