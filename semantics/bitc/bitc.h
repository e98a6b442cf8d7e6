// BitC's reference interpreter. It runs a typed tree (base/exact/node_kinds.h).
#pragma once

#include "base/run.h"
#include "base/tree/ast.h"

void bitc_evaluate(Node *program, Run *run);
