// Where two outputs part.
#pragma once

#include "base/support/buffer.h"

#include <stdbool.h>

bool same_bytes(Buffer one, Buffer other);
bool starts_with_bytes(Buffer whole, Buffer start);

// Shows the first line that differs, with a little of what comes before and after it.
const char *describe_difference(Buffer expected, Buffer actual);
