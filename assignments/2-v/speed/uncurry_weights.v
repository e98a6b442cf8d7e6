// Small functions of several parameters. Curried, every call makes a closure for each argument
// but the last.
let weigh a b c d = a + 2 * b + 3 * c + 4 * d;
let clamp low high n = if n < low then low else if n > high then high else n;
let rec total n limit sum =
    if n > limit then sum else total (n + 1) limit (sum + clamp 100 9000 (weigh n 1 n 2));
let limit = 2500; // the input
total 1 limit 0
