// Bendu's reference interpreter.
#pragma once

#include "base/run.h"
#include "base/tree/ast.h"

// Runs a program that has passed the static checks.
void bendu_evaluate(Node *program, Run *run);
