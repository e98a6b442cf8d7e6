// What generated code and the runtime agree on, beyond the standard calling convention.
#pragma once

#include "base/ir/registers.h"
#include "target/values.h"

// The emitter builds large constants and addresses here.
#define SCRATCH T6

// The next free byte of the collected heap, and the point past which it is time to collect.
#define HEAP_POINTER S11
#define HEAP_LIMIT S10

// Registers with one job for the whole program. The allocator never hands them out.
#define RESERVED_REGISTERS                                                                         \
    (REGISTER_RANGE(ZERO, TP) | REGISTER_BIT(SCRATCH) | REGISTER_BIT(HEAP_POINTER) |               \
     REGISTER_BIT(HEAP_LIMIT))

// A program with a heap begins with rt_open_heap(globals, frames), and gives it two tables of
// words.
//
//     globals:  how many there are; then the address of each global that holds a reference
//     frames:   how many calls there are; then, for each, in order of address:
//               its return address, the size of its function's frame, how many roots it has,
//               and the offset from sp of each root
//
// The function's own return address is the top word of its frame. The stack ends at the first
// return address that is not in the table.
//
// To allocate, code calls rt_collect() unless HEAP_POINTER < HEAP_LIMIT, writes its objects at
// HEAP_POINTER, and advances it. It need not ask whether they fit: the heap has this much slack
// beyond its limit. rt_check_heap() does the comparison too.
enum { HEAP_SLACK_BYTES = 32 << 20 };

// A program that may print data also calls rt_name_constructors(names), with a third table.
//
//     names:    how many constructors there are; then the address of each one's name

// A program whose data has an exact layout goes on to call rt_open_maps(maps). Sizes and offsets
// are in bytes, and base/exact/storage.h says what rows and guards mean.
//
//     maps:     how many there are; then the address of each, in order of number
//     a map:    its number, the address of its name, its value's size, how many rows; the rows
//     a row:    offset, count, the address of an earlier map or else 0, how many guards; the guards
//     a guard:  offset, size, mask, value
enum { MAP_NUMBER, MAP_NAME, MAP_SIZE, MAP_ROW_COUNT, MAP_WORDS };
enum { MAP_ROW_OFFSET, MAP_ROW_PART_COUNT, MAP_ROW_PART, MAP_ROW_GUARD_COUNT, MAP_ROW_WORDS };
enum { GUARD_OFFSET, GUARD_SIZE, GUARD_MASK, GUARD_VALUE, GUARD_WORDS };

// It may then call rt_open_frame_stack(top), for a second stack that grows upwards and holds mapped
// objects end to end. `top` is the address of a word that says where they end; the runtime sets it
// first, and the program keeps it. The call gives the address that they may not pass.

// The functions that generated code may call. Each row has a name, and the type of its result
// followed by those of its parameters: v for nothing, w for a word, d for a double.
#define RUNTIME_FUNCTIONS(X)                                                                       \
    X(rt_fail, v_w)                                                                                \
    X(rt_print_float, v_d)                                                                         \
    X(rt_fmod, d_dd)                                                                               \
    X(rt_pow, d_dd)                                                                                \
    X(rt_hypot, d_dd)                                                                              \
    X(rt_sin, d_d)                                                                                 \
    X(rt_cos, d_d)                                                                                 \
    X(rt_exp, d_d)                                                                                 \
    X(rt_log, d_d)                                                                                 \
    X(rt_open_heap, v_ww)                                                                          \
    X(rt_collect, v_v)                                                                             \
    X(rt_check_heap, v_v)                                                                          \
    X(rt_add, w_ww)                                                                                \
    X(rt_subtract, w_ww)                                                                           \
    X(rt_multiply, w_ww)                                                                           \
    X(rt_divide, w_ww)                                                                             \
    X(rt_remainder, w_ww)                                                                          \
    X(rt_equal, w_ww)                                                                              \
    X(rt_less, w_ww)                                                                               \
    X(rt_less_equal, w_ww)                                                                         \
    X(rt_get_label, w_ww)                                                                          \
    X(rt_set_label, w_www)                                                                         \
    X(rt_print, v_ww)                                                                              \
    X(rt_name_constructors, v_w)                                                                   \
    X(rt_write, v_ww)                                                                              \
    X(rt_part_count, w_w)                                                                          \
    X(rt_character_code, w_w)                                                                      \
    X(rt_has_input, w_w)                                                                           \
    X(rt_input, w_w)                                                                               \
    X(rt_any_add, w_ww)                                                                            \
    X(rt_any_subtract, w_ww)                                                                       \
    X(rt_any_multiply, w_ww)                                                                       \
    X(rt_any_divide, w_ww)                                                                         \
    X(rt_any_power, w_ww)                                                                          \
    X(rt_new_array, w_w)                                                                           \
    X(rt_slice, w_www)                                                                             \
    X(rt_replace_slice, w_wwww)                                                                    \
    X(rt_push, w_ww)                                                                               \
    X(rt_push_front, w_ww)                                                                         \
    X(rt_extend, w_ww)                                                                             \
    X(rt_bad_index, v_ww)                                                                          \
    X(rt_merge, w_ww)                                                                              \
    X(rt_display, w_w)                                                                             \
    X(rt_abort, w_w)                                                                               \
    X(rt_call_native, w_ww)                                                                        \
    X(rt_open_maps, v_w)                                                                           \
    X(rt_open_frame_stack, w_w)                                                                    \
    X(rt_stack_is_full, v_v)                                                                       \
    X(rt_new_object, w_w)                                                                          \
    X(rt_new_vector, w_ww)                                                                         \
    X(rt_copy, v_www)                                                                              \
    X(rt_clear, v_ww)                                                                              \
    X(rt_put_byte, v_ww)                                                                           \
    X(rt_peek_byte, w_v)                                                                           \
    X(rt_get_byte, w_v)                                                                            \
    X(rt_exit, v_w)
