// For exercise files that still call the audits. The checkers in stages/5-bitc/verify/ do that work
// now, after the pass, so these have nothing left to do.
#pragma once

#include "base/tree/ast.h"

#define audit_uses(tree) ((void)(tree))
#define audit_ground_types(tree) ((void)(tree))
#define audit_captures(tree) ((void)(tree))
