// At one priority, operators group to the right only if both of them do.
let infixl 6 (<-) a b = a - b;
let infixr 6 (->>) a b = a - b;
(20 <- 5 ->> 3, 20 ->> 5 <- 3, 20 ->> 5 ->> 3)
