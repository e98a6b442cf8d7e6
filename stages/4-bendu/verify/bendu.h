// The checkers of Bendu's passes that leave a tree.
#pragma once

#include "base/program.h"

void verify_bendu_syntax(const Program *program);
void verify_bendu_modules(const Program *program);
void verify_bendu_names(const Program *program);
void verify_bendu_types(const Program *program);
void verify_bendu_desugared(const Program *program);
void verify_decisions(const Program *program);
void verify_fields(const Program *program);
void verify_cells(const Program *program);
void verify_bendu_folded(const Program *program);
void verify_bendu_closures(const Program *program);
void verify_bendu_tail_calls(const Program *program);
