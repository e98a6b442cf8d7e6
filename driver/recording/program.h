// A recording is a program between two passes, as bytes. Another process, on any machine, can load
// it and carry on from there. The same program always gives the same bytes.
//
// Both functions recurse as the passes do, so they need the deep stack (base/support/deep_stack.h).
#pragma once

#include "base/program.h"
#include "base/source/diagnostic.h"

// Appends all that later passes and the interpreters need of a program. Once there is IR, that
// leaves out the tree.
void program_save(Buffer *out, const Program *program);

// The same for what a pass has just left. If it reported errors, they take the place of the tree.
void program_save_output(Buffer *out, const Program *program, Diagnostics reported);

// Fills in `program` (all but `parse`), and reports any errors again. Gives false if the bytes are
// not a recording. As with `compilation_start`, no earlier compilation may then run another pass.
// Variables get new ids.
//
// The bytes may be anything. In a program that loads, every enum, index and span is in range, every
// pointer is to the right sort of object, and no node or type contains itself. Whether the program
// makes sense, as in how many children a node has, is for a pass's checker to say.
bool program_load(Buffer bytes, Program *program);
