// Characters and texts in quotes, with escapes, for dumps and messages. Different texts give
// different results.
#pragma once

#include <stddef.h>
#include <stdint.h>

const char *quote_character(int32_t character);
const char *quote_bytes(const char *text, size_t length);
const char *quote_text(const char *text);
