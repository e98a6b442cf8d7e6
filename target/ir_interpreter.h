// Runs three-address code, before or after register allocation, on the machine's own memory and
// runtime. It is stricter than the machine: reading a value that was never written, that liveness
// called dead, or that a call may have destroyed is a fault.
#pragma once

#include "base/ir/ir.h"
#include "base/run.h"

void ir_interpret(const IrProgram *program, Run *run);
