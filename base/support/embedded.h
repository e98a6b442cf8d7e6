// A file that make/embed.sh has built into the binary. The last of a table is zeroed.
#pragma once

typedef struct EmbeddedFile {
    const char *path, *text;
} EmbeddedFile;
