// A list is no more equatable than its items.
[\x -> x] == []
