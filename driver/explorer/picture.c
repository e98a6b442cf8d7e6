// Builds pictures, and keeps them within their limits.
#include "driver/explorer/picture.h"

#include "base/source/text.h"

#include <string.h>

enum { LONGEST_IN_BOX = 60, LONGEST_IN_CELL = 200, LONGEST_LABEL = 24 };

const char *abridge(const char *text, int most_characters) {
    Buffer out = {0};
    const char *end = text + strlen(text);
    for (int count = 0; text < end && count < most_characters; count++) {
        if (*text == '\n' || *text == '\t') {
            buffer_add_char(&out, ' ');
            text += strspn(text, "\n\t ");
            continue;
        }
        int32_t code_point;
        int length = text_next_character(text, (size_t)(end - text), &code_point);
        text_add_printable(&out, text, (size_t)length);
        text += length;
    }
    buffer_add(&out, text < end ? "…" : "");
    return buffer_text(&out);
}

static const char *unique_name(Gallery *gallery, Name name) {
    int *count = map_get(&gallery->namesakes, name);
    if (!count)
        map_put(&gallery->namesakes, name, count = NEW(int));
    return ++*count == 1 ? name : arena_format("%s#%d", name, *count);
}

Picture *picture_new(Gallery *gallery, const char *name, Span span, Layout layout) {
    name = unique_name(gallery, intern(abridge(name, LONGEST_IN_CELL)));
    PUSH(gallery->names, name);
    if (gallery->wanted ? strcmp(gallery->wanted, name) != 0
                        : gallery->pictures.count == MOST_PICTURES_OF_A_KIND)
        return NULL;
    Picture *picture = NEW(Picture);
    *picture = (Picture){.name = name,
                         .caption = "",
                         .layout = layout,
                         .line = explored_line(gallery->exploration, span)};
    PUSH(gallery->pictures, picture);
    return picture;
}

int picture_box(Picture *picture, Style style, int line) {
    if (picture->boxes.count == MOST_BOXES) {
        picture->cut = arena_format("Cut after %d %s.", MOST_BOXES,
                                    picture->layout == LAYOUT_TABLE ? "rows" : "nodes");
        return NO_BOX;
    }
    PUSH(picture->boxes, (Box){.style = style, .line = line});
    return picture->boxes.count - 1;
}

void picture_text(Picture *picture, int box, Style style, const char *text) {
    int longest = picture->layout == LAYOUT_TABLE ? LONGEST_IN_CELL : LONGEST_IN_BOX;
    if (box != NO_BOX)
        PUSH(picture->boxes.items[box].phrases, (Phrase){abridge(text, longest), style, 0});
}

void picture_link(Picture *picture, int from, int to, Style style, const char *label) {
    if (from != NO_BOX && to != NO_BOX)
        PUSH(picture->links, (Link){from, to, abridge(label, LONGEST_LABEL), style});
}
