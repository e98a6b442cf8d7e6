// A walk down a list. The tail call is at the end of a block, in an arm of a match.
let rec ends list = match list with | [] -> true | _ :: rest -> ends rest;
let numbers = [1..300];
let rec repeat times = if times == 0 then true else ends numbers && repeat (times - 1);
repeat 120
