// The trials of one part differ little, since each holds the same library, so they are compressed
// together.
#include "driver/course/recordings.h"

#include "base/source/text.h"
#include "base/status.h"
#include "driver/files.h"
#include "driver/messages.h"
#include "driver/recording/stream.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <zstd.h>

enum { COMPRESSION_LEVEL = 12, MOST_BYTES = 1 << 30 };

const char *recordings_folder(const Rubric *rubric) {
    return arena_format("%srecordings", path_folder(rubric->path));
}

const char *recordings_path(const Rubric *rubric, const Part *part) {
    return arena_format("%s/%s.zst", recordings_folder(rubric), part->pass->name);
}

static void stream_trial(Stream *stream, Trial *trial) {
    stream_name(stream, &trial->path);
    stream_buffer(stream, &trial->program);
    stream_buffer(stream, &trial->input);
    stream_bool(stream, &trial->hidden.is_present);
    STREAM_ENUM(stream, trial->hidden.kind, NODE_INTEGER + 1);
    stream_int64(stream, &trial->hidden.bits);
    stream_name(stream, &trial->errors);
    stream_name(stream, &trial->listing);
    stream_bool(stream, &trial->is_run);
    stream_buffer(stream, &trial->outcome.output);
    STREAM_ENUM(stream, trial->outcome.ending, ENDED_BY_OUTPUT_LIMIT + 1);
    stream_int(stream, &trial->outcome.status, 0, 255);
    stream_uint64(stream, &trial->outcome.steps);
    stream_name(stream, &trial->error_place);
    stream_bool(stream, &trial->is_evidence);
    stream_uint64(stream, &trial->idle_cost);
    stream_uint64(stream, &trial->reference_cost);
}

static void stream_trials(Stream *stream, Trials *trials) {
    STREAM_VECTOR(stream, Trial, *trials, stream_trial);
}

void trials_save(Buffer *out, Trials trials) {
    stream_trials(&(Stream){.out = out}, &trials);
}

static bool load_whole(Stream *stream, Trials *trials) {
    if (setjmp(stream->refusal))
        return false;
    stream_trials(stream, trials);
    return stream->position == stream->in.length;
}

bool trials_load(Buffer bytes, Trials *trials) {
    *trials = (Trials){0};
    if (load_whole(&(Stream){.is_loading = true, .in = bytes}, trials))
        return true;
    *trials = (Trials){0};
    return false;
}

int recordings_write(const char *path, Trials trials) {
    Buffer plain = {0};
    trials_save(&plain, trials);
    Buffer packed = {.capacity = ZSTD_compressBound(plain.length)};
    packed.bytes = allocate_or_exit(packed.capacity);
    ZSTD_CCtx *context = ZSTD_createCCtx();
    ZSTD_CCtx_setParameter(context, ZSTD_c_compressionLevel, COMPRESSION_LEVEL);
    ZSTD_CCtx_setParameter(context, ZSTD_c_checksumFlag, 1);
    packed.length =
        ZSTD_compress2(context, packed.bytes, packed.capacity, plain.bytes, plain.length);
    ZSTD_freeCCtx(context);
    const char *fault = ZSTD_isError(packed.length) ? ZSTD_getErrorName(packed.length)
                        : write_file(path, packed)  ? NULL
                                                    : strerror(errno);
    free(packed.bytes);
    return fault ? complain(STATUS_UNWRITABLE, NULL, "cannot write `%s`: %s", path, fault) : 0;
}

static bool unpack(Buffer packed, Trials *trials) {
    unsigned long long size = ZSTD_getFrameContentSize(packed.bytes, packed.length);
    if (size > MOST_BYTES) // as are the codes for errors
        return false;
    Buffer plain = {allocate_or_exit(size), size, size};
    bool is_whole = ZSTD_decompress(plain.bytes, size, packed.bytes, packed.length) == size &&
                    trials_load(plain, trials);
    free(plain.bytes);
    return is_whole;
}

int recordings_read(const char *path, Trials *trials) {
    const char *hint = "restore the folder `recordings` from the handout";
    Buffer packed = {0};
    if (!read_file(path, MOST_BYTES, &packed))
        return complain(STATUS_UNREADABLE, hint, "cannot read `%s`: %s", path, strerror(errno));
    return unpack(packed, trials) ? 0 : complain(STATUS_UNREADABLE, hint, "`%s` is damaged", path);
}

int recordings_of_part(const Options *options, const char *name, Rubric *rubric, const Part **part,
                       Trials *trials) {
    int status = rubric_load(options, rubric);
    if (status == 0)
        status = rubric_find_part(rubric, name, part);
    return status ? status : recordings_read(recordings_path(rubric, *part), trials);
}
