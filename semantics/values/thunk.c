// Makes thunks, and finds the ones that need themselves.
#include "semantics/values/thunk.h"

#include "semantics/common/heap.h"

Value thunk_new(Thunk contents) {
    Thunk *thunk = heap_take(sizeof(Thunk));
    *thunk = contents;
    return (Value){SORT_THUNK, .thunk = thunk};
}

void thunk_begin(Interpreter *interpreter, const Node *at, Thunk *thunk) {
    if (thunk->state == THUNK_BLACK_HOLE)
        run_error(interpreter->run, at->span, "this value is needed to compute itself");
    *thunk = (Thunk){.state = THUNK_BLACK_HOLE};
}
