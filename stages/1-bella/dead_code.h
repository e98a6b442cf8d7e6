// Dead-code removal for one function, for the passes that leave some behind.
#pragma once

#include "base/ir/ir.h"

// Removes one function's dead instructions. Its liveness must be up to date, and stays so.
void remove_dead_instructions(Function *function);
