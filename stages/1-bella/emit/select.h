// Instruction selection: the RISC-V for one instruction that is not a jump or a branch.
#pragma once

#include "stages/1-bella/emit/frame.h"
#include "stages/1-bella/emit/writer.h"

void select_instruction(Writer *writer, const Frame *frame, const Instruction *instruction);

// These cope with constants of any size, through the scratch register.
void write_load(Writer *writer, Temp target, Temp base, int64_t offset);
void write_store(Writer *writer, Temp source, Temp base, int64_t offset);
void write_immediate(Writer *writer, Operation operation, Temp target, Temp source,
                     int64_t constant);
