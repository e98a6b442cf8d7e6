// The checkers of Minnie's passes that leave a tree.
#pragma once

#include "base/program.h"

void verify_minnie_syntax(const Program *program);
void verify_minnie_library(const Program *program);
void verify_minnie_names(const Program *program);
void verify_minnie_types(const Program *program);
void verify_monads(const Program *program);
void verify_laziness(const Program *program);
void verify_minnie_uncurried(const Program *program);
void verify_minnie_core(const Program *program);
void verify_minnie_closures(const Program *program);
void verify_minnie_tail_calls(const Program *program);
