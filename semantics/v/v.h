// V's reference interpreter.
#pragma once

#include "base/run.h"
#include "base/tree/ast.h"

// Runs a program that has passed the static checks.
void v_evaluate(Node *program, Run *run);
