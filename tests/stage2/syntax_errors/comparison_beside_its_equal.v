// One non-associative operator is enough, though its neighbour groups to the left.
let infixl 4 (%%) a b = a && b;
1 < 2 %% true
