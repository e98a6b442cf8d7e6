// `step` is not known inside `repeat`, yet it takes both arguments at once.
let rec repeat step n total = if n == 0 then total else repeat step (n - 1) (step total n);
repeat (\total n -> total + n) 10 0
