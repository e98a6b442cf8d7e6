// One generator for each language. Each writes a well-typed program that ends, and that prints.
#pragma once

#include "base/support/buffer.h"
#include "driver/generators/random.h"

typedef struct Generated {
    Buffer program;
    Buffer input;  // for its standard input; often empty
    Buffer module; // a file that the program imports, or empty
} Generated;

// `module_path` is how the program should name its module, if it has one.
typedef Generated Generator(Random *random, const char *module_path);

Generator generate_bella, generate_v, generate_minnie, generate_bendu, generate_bitc;
