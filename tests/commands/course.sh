# shellcheck shell=sh
write 'some/a<b.bella' 'print 1;'
write 'some/a<b.out' 2
write some/name.bella 'print x;'
write some/name.err 'status 65' 'pass resolve'
write rubric.txt 'format 1' 'language bella' 'part resolve 40 a.c' 'part lower 60 b.c'

begin 'JUnit XML counts the tests, and names in it stay text'
ladder test some --junit results.xml
status_is 1
holds grep -qF 'tests="2" failures="1"' results.xml
holds grep -qF 'name="a&#60;b.bella"><failure' results.xml
ladder test some --junit missing/results.xml
status_is 74

begin 'a part earns the share of its tests that it passes'
ladder test some --rubric rubric.txt
status_is 1
output_contains 'Points so far: 20 of 100'
output_contains 'Next: mend'

begin 'a filtered run does not claim that the work is done'
ladder test some --rubric rubric.txt --filter name
output_contains 'not tested'
output_contains 'Next: run all the tests.'
output_lacks 'Points so far'

begin 'a fault in a rubric is reported with its line'
write bad.txt 'format 1' 'language bella' 'part nothing 10 a.c'
ladder test some --rubric bad.txt
status_is 65
errors_contain 'bad.txt:3'

write speed/fold_area.bella 'let n = 9; // the input' 'while n > 0 { print n * (2 + 3); n = n - 1; }'
write speed/lower_count.bella 'let n = 9; // the input' 'while n > 0 { n = n - 1; }'
write old.txt 'format 1' 'language bella' 'part fold 40 a.c within 1.10' 'part lower 60 b.c within 1.25'

begin 'a rubric with `within` measures a pass that has no measure of its own'
ladder test --bless speed
ladder record speed --rubric old.txt
status_is 0
ladder test speed --rubric old.txt
output_contains '100% credit for removing steps'
output_contains 'Points so far: 100 of 100'

begin 'a part is shown its recorded input, with the marked number hidden'
ladder part fold speed/fold_area.bella --rubric old.txt --show input
output_contains '(let n the.input)'
ladder part flod speed/fold_area.bella --rubric old.txt
status_is 64
errors_contain 'did you mean `fold`'

begin 'the judge refuses outputs that are missing, and gives nothing for ones that are damaged'
write outputs 'done 4' 'abc'
ladder judge fold outputs --rubric old.txt
status_is 66
write outputs 'done 4' 'abc' 'done 4' 'abc'
ladder judge fold outputs --rubric old.txt
output_contains '"points":0.0'
output_contains 'not well formed'

begin 'a damaged recording is an error'
write recordings/fold.zst 'not a recording'
ladder test speed --rubric old.txt
status_is 66
errors_contain 'is damaged'
