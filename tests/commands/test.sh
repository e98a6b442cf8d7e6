# shellcheck shell=sh
write good/sum.bella 'print 1 + 2;'
printf '\357\273\2773\r\n' >good/sum.out
write good/errors/name.bella 'print x;'
write good/errors/name.err 'status 65' 'pass resolve' 'at 1:7' 'says x'
write good/echo.s 'main: li a7, 5' ecall 'li a7, 1' ecall 'li a7, 10' ecall
write good/echo.in 42
printf 42 >good/echo.out
write good/lib/module.bella 'not a test'

begin 'a line for each folder, then the totals'
ln -s .. good/errors/loop
ladder test good --jobs 3
status_is 0
output_is 'ok    good/           2 of 2' 'ok    good/errors/    1 of 1' '' '3 passed, 0 failed'

begin 'a filter picks tests, and finding none is an error'
ladder test good --filter errors
last_line_is '1 passed, 0 failed'
ladder test good --filter nothing
status_is 66
mkdir empty
ladder test empty
status_is 66

begin 'wrong output gets a diff and a quoted command'
write "bad/it's.bella" 'print 1;' 'print 2;'
write "bad/it's.out" 1 3
ladder test bad
status_is 1
output_contains '-    2 | 3'
output_contains '+    2 | 2'
output_contains "eval 'bad/it'\\''s.bella'"
output_contains 'Failures by pass:'
last_line_is '0 passed, 1 failed'

# fails_saying TEXT PROGRAM LINE-OF-ERR...
fails_saying() {
    text=$1
    write one/a.bella "$2"
    shift 2
    write one/a.err "$@"
    ladder test one --timeout 1
    status_is 1
    output_contains "$text"
}

begin 'a missing rejection is blamed on its pass'
fails_saying 'at fault:  resolve' 'while true { }' 'status 65' 'pass resolve'

begin 'every line of an .err file is checked'
fails_saying 'at fault:  parse' 'print ;' 'status 65' 'pass resolve'
fails_saying 'at 1:7, not at 1:8' 'print x;' 'status 65' 'at 1:8'
fails_saying 'no message says "banana"' 'print x;' 'status 65' 'says banana'
fails_saying 'should end with status 70' 'let x = 1;' 'status 70'
fails_saying 'has no .out file' 'print 1;' 'status 0'

begin 'a malformed .err file is a failure with a position'
fails_saying 'one/a.err:2:4: error:' 'print x;' 'status 65' 'at seven'
fails_saying "no \`status\` line" 'print x;' 'at 1:7'

begin 'an endless program runs out of time'
fails_saying 'did not finish' 'while true { }' 'status 75'

begin 'a program without a reference fails, until it is blessed'
write new/late.bella 'print 1;' 'print 1 / 0;'
write new/name.bella 'print x;'
write new/quiet.bella 'let x = 1;'
ladder test new
output_contains 'test --bless new/late.bella'
last_line_is '0 passed, 3 failed'
ladder test --bless new
output_contains 'wrote new/late.out, wrote new/late.err'
file_is new/late.out 1
file_is new/name.err 'status 65' 'pass resolve' 'at 1:7'
ladder test new
last_line_is '3 passed, 0 failed'

begin 'blessing keeps the sayings that hold, and drops a stale error'
write new/name.err 'says banana' 'says x'
write new/quiet.err 'status 70'
ladder test --bless new
file_is new/name.err 'status 65' 'pass resolve' 'at 1:7' 'says x'
holds test ! -e new/quiet.err

begin 'a run that did not end is never blessed'
write endless/a.bella 'while true { print 1; }'
ladder test --bless --max-steps 1000 endless
status_is 1
holds test ! -e endless/a.out

begin 'an optimisation must save what its test says'
write saving/sum.bella 'print 1 + 2;'
write saving/sum.out 3
write saving/sum.err 'status 0' 'saves fold 1'
ladder test saving
status_is 0
write saving/sum.err 'status 0' 'saves fold 2'
ladder test saving
output_contains 'should save at least 2'
write saving/sum.err 'status 0' 'saves lower 2'
ladder test saving
output_contains '`lower` is not an optimisation'

begin 'a test may ask for a small stack'
write shallow/down.bella 'function f(n) = n < 1 ? 0 : 1 + f(n - 1);' 'print f(500000);'
write shallow/down.err 'status 75' 'max-stack 1'
ladder test shallow
status_is 0
