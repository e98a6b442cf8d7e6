// A test that died in a static pass, or in the reference interpreter, gave no verdict of its own.
// The trees of the passes before can still be compared with their fingerprints. A checker's verdict
// is left alone: it is certain, and a changed fingerprint is not.
#pragma once

#include "driver/checking/verdict.h"
#include "driver/options.h"

// Blames the first of those passes whose tree has changed. If none has, gives `stopped` back.
Verdict judge_trees(const char *path, Verdict stopped, const Options *options);
