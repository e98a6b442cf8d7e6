// Bella's reference interpreter.
#pragma once

#include "base/run.h"
#include "base/tree/ast.h"

// Runs a program whose names are resolved.
void bella_evaluate(Node *program, Run *run);
