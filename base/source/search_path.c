// The one list of folders, which the command line fills in.
#include "base/source/search_path.h"

SearchPath *search_path(void) {
    static SearchPath folders;
    return &folders;
}
