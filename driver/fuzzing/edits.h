// Ways to make a program's text smaller. They know of trees and of punctuation, but of no language,
// so many give a program that is not valid. The static checks throw those out.
#pragma once

#include "base/tree/ast.h"

// Replaces the bytes from `start` up to `end`.
typedef struct Replacement {
    int start, end;
    const char *text;
} Replacement;

typedef struct Edit {
    VECTOR(Replacement) replacements; // in the order of the text
    int saving;                       // in bytes
} Edit;

typedef VECTOR(Edit) Edits;

// The edits that save most come first. The trees are the source's, after any of the static passes.
Edits find_edits(const Source *source, Nodes trees);

// The edited text, without blank lines.
const char *apply_edit(const Source *source, Edit edit);
