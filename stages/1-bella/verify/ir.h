// The checkers of the passes that leave three-address code.
#pragma once

#include "base/program.h"

void verify_ir(const Program *program);
void verify_liveness(const Program *program);
void verify_saves(const Program *program);
void verify_convention(const Program *program);
void verify_allocation(const Program *program);
