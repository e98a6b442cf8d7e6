// Minnie's reference interpreter.
#pragma once

#include "base/run.h"
#include "base/tree/ast.h"

// Runs a program that has passed the static checks, with or without its monads.
void minnie_evaluate(Node *program, Run *run);
