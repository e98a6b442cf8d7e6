// One parser for each language. Each gives NULL after recording its syntax errors.
#pragma once

#include "base/tree/ast.h"

Node *bella_parse_source(const Source *source);
Node *v_parse_source(const Source *source);
Node *minnie_parse_source(const Source *source);
Node *bendu_parse_source(const Source *source);
Node *bitc_parse_source(const Source *source);
