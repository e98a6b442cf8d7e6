# shellcheck shell=sh
# What is said of each mistake in faults.c. ROOT is the top of the repository.
write sum.bella 'print 1 + 2;'
write sum.out 3
export FAULT

place_of() {
    echo "tests/crashes/faults.c:$(grep -n "// $1\$" "$ROOT/tests/crashes/faults.c" | cut -d: -f1)"
}

# crashes FAULT FUNCTION CAUSE
crashes() {
    begin "$1 is reported with its line, by a worker and without one"
    FAULT=$1
    ladder check sum.bella
    status_is 1
    output_contains "the pass \`fold\` crashed at $(place_of "$1"), in \`$2\`: $3"
    output_contains "in \`faulty_fold\` at"
    output_lacks driver/
    export AS_IN_HANDOUT=1
    ladder compile sum.bella
    unset AS_IN_HANDOUT
    holds [ "${status:?}" -gt 128 ]
    errors_contain "crashed at $(place_of "$1"), in \`$2\`: $3"
    errors_contain "in \`faulty_fold\` at"
}

crashes null note_kind 'followed a NULL pointer'
errors_contain "in \`null\` at $(place_of "null's caller")"
crashes unexpected unexpected 'gave up'
errors_contain "in \`ast_unexpected\` at base/"
# Other processors give an answer.
[ "$(uname -m)" != x86_64 ] || crashes division division 'divided an integer by zero'
crashes arena arena 'wrote past the end of an array'
crashes record record 'wrote past the end of an array'
crashes scratch scratch 'wrote before the start of an array'
crashes vector vector 'read before the start of an array'
crashes fill fill 'wrote past the end of an array'
crashes negative negative 'asked for an array of negative length'

begin 'an overrun of a local array is reported with its line'
FAULT=local
ladder check sum.bella
status_is 1
output_contains "$(place_of local)"

begin 'correct use of arrays is not reported'
FAULT=none
ladder check sum.bella
status_is 0

begin 'an endless recursion is a stack overflow, and its cycle is shown once'
FAULT=recursion
ladder check --max-memory 200 sum.bella
output_contains 'stack overflow'
output_contains "in \`recursion\` at $(place_of recursion)"
output_contains "in \`go_round\` at $(place_of cycle)"
output_contains '... and those 2 calls again, over and over'
holds [ "$(grep -c '^ *in `' "$OUTPUT")" -eq 2 ]
ladder run --max-stack 1 sum.bella
errors_contain 'stack overflow'

begin 'an endless loop is named, and not the function that it calls'
FAULT=loop
ladder check --timeout 1 sum.bella
output_contains "did not finish in 1 s at $(place_of loop), in \`loop\`"

begin 'endless allocation is reported with its line'
FAULT=allocation
ladder check --max-memory 50 sum.bella
output_contains "took more than 50 MB of memory at $(place_of allocation), in \`allocation\`"

begin 'an unwritten function is named'
FAULT=unwritten
ladder check sum.bella
output_contains "is not written yet at $(place_of unwritten), in \`unwritten\`"

begin 'without forking, verdicts are the same'
FAULT=none
write wrong.bella 'print 4;'
write wrong.out 3
ladder test --no-fork sum.bella wrong.bella
status_is 1
output_contains '1 passed, 1 failed'
