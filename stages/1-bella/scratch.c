// Each scratch array is a block from the C library, with a fence on each side.
#include "stages/1-bella/scratch.h"

#include "base/support/fence.h"
#include "base/support/vector.h"

#include <stdlib.h>

enum { NARROWEST_FENCE = 256 };

typedef struct Room {
    void *start;
    size_t array_size, fence_width;
} Room;

static VECTOR(Room) in_use;

void *scratch_allocate_array(ptrdiff_t count, size_t item_size) {
    size_t size = array_size(count, item_size);
    if (!fences_are_wanted) {
        PUSH(in_use, (Room){allocate_or_exit(size), size, 0});
        return LAST(in_use).start;
    }
    size_t width = item_size > NARROWEST_FENCE ? item_size : NARROWEST_FENCE;
    PUSH(in_use, (Room){allocate_or_exit(fenced_size(size, width)), size, width});
    return fence_in(LAST(in_use).start, size, width);
}

void *scratch_allocate(size_t size) {
    return scratch_allocate_array((ptrdiff_t)size, 1);
}

void scratch_release(void) {
    while (in_use.count) {
        Room room = POP(in_use);
        if (room.fence_width)
            fence_remove(room.start, room.array_size, room.fence_width);
        free(room.start);
    }
}
