// The folders that -I names, in which a language may look for what a program imports.
#pragma once

#include "base/support/vector.h"

typedef VECTOR(const char *) SearchPath;

SearchPath *search_path(void);
