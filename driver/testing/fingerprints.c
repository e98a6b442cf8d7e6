// A line of the file is a program's name, a tab, and then its hashes.
#include "driver/testing/fingerprints.h"

#include "base/source/text.h"
#include "driver/checking/difference.h"
#include "driver/files.h"
#include "driver/messages.h"

#include <string.h>

enum { HASH_LENGTH = 9 }; // with the space after it

static const char *file_for(const char *program_path) {
    return arena_format("%s.fingerprints", path_folder(program_path));
}

static const char *key_for(const char *program_path) {
    return arena_format("%s\t", printable_line(program_path + strlen(path_folder(program_path))));
}

static Buffer read_records(const char *program_path) {
    Buffer bytes = {0};
    read_file(file_for(program_path), MAX_SOURCE_BYTES, &bytes);
    return text_decode(buffer_text(&bytes), bytes.length);
}

static void add_hash(Buffer *out, const char *text) {
    buffer_printf(out, "%08x ", (unsigned)hash_bytes(text, strlen(text)));
}

// A printed tree leaves the library out, so its text stands in for it.
static void add_library(Buffer *out, const Node *tree) {
    const Source *last = NULL;
    FOR_EACH (Node *, item, tree->kids) {
        const Source *source = item->span.source;
        if (source && source->is_library && source != last)
            buffer_add(out, (last = source)->text);
    }
}

// A tree may name a module by its path. Moving the tests changes that, and so where lines break.
static const char *wherever_it_is(const char *text, const char *folder) {
    Buffer out = {0};
    size_t length = strlen(folder);
    while (*text) {
        if (length > 0 && strncmp(text, folder, length) == 0) {
            text += length;
        } else if (*text == '\n') {
            text += strspn(text, "\n ");
            buffer_add(&out, " ");
        } else {
            buffer_add_bytes(&out, text++, 1);
        }
    }
    return buffer_text(&out);
}

const char *fingerprints_of(const Subject *subject, const Pass *end) {
    Buffer hashes = {0};
    add_hash(&hashes, subject->source->text);
    Compilation compilation = compilation_start(subject->language, subject->source, true);
    const Pass *pass;
    while (compilation.form == FORM_UNCHECKED && (pass = compilation_next_pass(&compilation)) &&
           pass != end) {
        subject_repeat_pass(subject, &compilation, pass, NULL);
        Buffer tree = {0};
        if (!compilation.is_rejected) {
            compilation_print(&tree, &compilation);
            add_library(&tree, compilation.program.tree);
        }
        FOR_EACH (Diagnostic *, warning, compilation.diagnostics)
            buffer_add(&tree, compilation.is_rejected ? "" : warning->message);
        add_hash(&hashes, wherever_it_is(buffer_text(&tree), path_folder(subject->source->path)));
    }
    return arena_copy(hashes.bytes, hashes.length - 1);
}

static const char *recorded_for(const char *program_path) {
    Buffer records = read_records(program_path);
    const char *key = key_for(program_path);
    Words lines = split_lines(buffer_text(&records));
    FOR_EACH (const char *, line, lines)
        if (strncmp(line, key, strlen(key)) == 0)
            return line + strlen(key);
    return "";
}

const Pass *first_changed_pass(const Subject *subject, const Pass *end) {
    const char *recorded = recorded_for(subject->source->path),
               *actual = fingerprints_of(subject, end);
    size_t same = 0;
    while (recorded[same] && recorded[same] == actual[same])
        same++;
    // If the first hash differs, the program has changed since it was blessed.
    if (same < HASH_LENGTH || !recorded[same] || !actual[same])
        return NULL;
    return &subject->language->pipeline->passes[same / HASH_LENGTH - 1];
}

bool record_fingerprints(const char *program_path, const char *fingerprints) {
    Buffer old = read_records(program_path), new = {0};
    const char *key = key_for(program_path);
    Words lines = {0}, old_lines = split_lines(buffer_text(&old));
    FOR_EACH (const char *, line, old_lines)
        if (strncmp(line, key, strlen(key)) != 0)
            PUSH(lines, line);
    PUSH(lines, arena_format("%s%s", key, fingerprints));
    sort_words(lines);
    buffer_printf(&new, "%s\n", join_words(lines, "\n"));
    return same_bytes(old, new) || write_file(file_for(program_path), new);
}
