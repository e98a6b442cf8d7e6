// For a language in which any entry may change the state: every entry is run again, in order, on
// the input that it had. Only the latest one's output is shown.
#pragma once

#include "driver/repl/dialect.h"
#include "semantics/common/interpreter.h"

typedef struct Replay {
    Entries entries;
    Buffer *value; // for the latest entry's value, if that is worth showing
} Replay;

// Runs each of a program's top-level items, after turning to the entry that owns it.
typedef void Replayer(Interpreter *interpreter, const Node *program, Replay replay);

// Gives false if the run stopped early.
bool replay_run(Replayer *replayer, Node *program, Run *run, Replay replay);

// The entry that an item is in, or that first imported the item's file. The library has no effects,
// so it may as well go with the first entry.
Entry *replay_owner(Replay replay, const Node *item);

// Gives the run this entry's input, and mutes it unless the entry is the latest.
void replay_turn_to(Replay replay, Run *run, Entry *entry);
