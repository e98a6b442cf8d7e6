// A trait is required of every part, the last included.
(1, \x -> x) == (1, \x -> x)
