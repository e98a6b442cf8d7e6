// One check of `n` serves every operation on it.
let rec sum n total = if n < 1 then total else sum (n - 1) (total + n + n);
sum 10 0
