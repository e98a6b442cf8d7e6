// A local function that captures a variable, and a function that is used under a second name.
let between low high n = low <= n && n <= high;
let inside = between;
let count low high limit =
    let rec loop n step found =
        if n > limit then found
        else loop (n + step) step (if inside low high n then found + 1 else found);
    loop 0 3 0;
let limit = 9000; // the input
(count 100 5000 limit, count 7 70 (limit - 3000))
