// Nor does a tuple of the same size stand in for one.
if true then (1, 2) else {size: 1}
