// Colour for terminals.
#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef enum Colour { PLAIN, BOLD, FAINT, RED, GREEN, YELLOW, CYAN } Colour;

// Whether the stream is a terminal that understands escape codes.
bool is_terminal(FILE *stream);

// The escape code that switches to a colour; empty off a terminal, and under NO_COLOR.
const char *colour(FILE *stream, Colour which);
