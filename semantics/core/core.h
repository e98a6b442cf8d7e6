// The interpreter for the core tree, which every language is translated into. `ladder check` runs
// it between passes. A tree that breaks the core's rules ends the run with a fault.
#pragma once

#include "base/run.h"
#include "base/tree/ast.h"

void core_evaluate(Node *program, Run *run);
