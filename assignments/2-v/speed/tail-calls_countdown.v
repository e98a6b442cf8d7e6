// A loop with almost nothing in it, so that a frame for each turn is most of the cost.
let rec countdown n = if n == 0 then true else countdown (n - 1);
let rec repeat times = if times == 0 then true else countdown 500 && repeat (times - 1);
repeat 60
