// Parses the scanner's tokens, once layout.c has given them their meanings.
#pragma once

#include "grammars/common/syntax.h"

void parse_with_layout(void *scanner, Reader *reader);
