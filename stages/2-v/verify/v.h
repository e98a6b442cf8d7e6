// The checkers of V's passes that leave a tree.
#pragma once

#include "base/program.h"

void verify_v_syntax(const Program *program);
void verify_v_imports(const Program *program);
void verify_v_grouping(const Program *program);
void verify_v_names(const Program *program);
void verify_v_types(const Program *program);
void verify_v_desugared(const Program *program);
void verify_v_core(const Program *program);
void verify_v_twins(const Program *program);
void verify_v_closures(const Program *program);
void verify_v_tail_calls(const Program *program);
