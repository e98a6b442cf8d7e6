// The checkers of Bella's passes that leave a tree.
#pragma once

#include "base/program.h"

void verify_bella_syntax(const Program *program);
void verify_bella_names(const Program *program);
void verify_bella_core(const Program *program);
