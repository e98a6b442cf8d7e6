// Arithmetic and a comparison, all on literals.
if 2 * 3 + 4 > 9 then 10 - 1 else 0
