// Three arguments go in one call.
let mix a b c = a * b + c;
(mix 1 2 3, mix 4 5 6)
