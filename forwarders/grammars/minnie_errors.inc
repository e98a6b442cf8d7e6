// For a grammar that does not define `explain` itself.
#include "grammars/minnie/errors.h"

static void explain(const SyntaxError *error) {
    explain_minnie_error(error);
}
