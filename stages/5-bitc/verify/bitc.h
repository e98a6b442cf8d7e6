// The checkers of BitC's passes that leave a tree.
#pragma once

#include "base/program.h"

void verify_bitc_syntax(const Program *program);
void verify_bitc_names(const Program *program);
void verify_bitc_types(const Program *program);

// Every type is concrete, and agrees with those around it. No scheme or method is left.
void verify_monomorphic(const Program *program);

// That, with no LOOP or SWITCH.
void verify_control(const Program *program);

// That, with no TRY or THROW.
void verify_exceptions(const Program *program);

// That, and what the top of locations.c promises.
void verify_locations(const Program *program);

// A raw core tree, in which kinds agree, frames outlast their loans, and pointer maps are sound.
void verify_layout(const Program *program);
void verify_bitc_closures(const Program *program);
void verify_bitc_tail_calls(const Program *program);
