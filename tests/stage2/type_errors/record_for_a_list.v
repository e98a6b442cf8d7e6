// A record agrees only with another record.
if true then {size: 1} else [1]
