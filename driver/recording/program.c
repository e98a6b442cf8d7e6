// The whole of a recording: a signature, the sources, the tree or the IR, and any assembly.
#include "driver/recording/program.h"

#include "driver/recording/contents.h"

// The number goes up with any change to what is recorded, or to the order of a recorded enum.
static const char SIGNATURE[] = "Ladder recording 1";

typedef VECTOR(Diagnostic) Errors;

static void stream_signature(Stream *stream) {
    const char *signature = SIGNATURE;
    stream_name(stream, &signature);
    stream_require(stream, signature == SIGNATURE || signature == intern(SIGNATURE));
}

static void stream_error(Stream *stream, Diagnostic *error) {
    stream_span(stream, &error->span);
    stream_name(stream, &error->message);
    stream_optional_name(stream, &error->hint);
}

static void stream_program(Stream *stream, Program *program, Errors *errors) {
    stream_signature(stream);
    stream_source(stream, &program->source);
    STREAM_VECTOR(stream, Diagnostic, *errors, stream_error);
    if (errors->count > 0)
        return;
    STREAM_VECTOR(stream, const Source *, program->imports, stream_source);
    STREAM_VECTOR(stream, const Source *, program->known_files, stream_source);
    stream_bool(stream, &program->is_pruned);
    if (STREAM_OPTIONAL(stream, program->ir)) {
        stream_ir(stream, program->ir);
    } else {
        stream_data_shapes(stream);
        if (stream_choice(stream, program->tree != NULL, 2))
            stream_node(stream, &program->tree);
        stream_definition_bodies(stream);
    }
    stream_buffer(stream, &program->assembly);
}

void program_save_output(Buffer *out, const Program *program, Diagnostics reported) {
    Errors errors = {0};
    FOR_EACH (Diagnostic *, diagnostic, reported)
        if (diagnostic->severity == SEVERITY_ERROR)
            PUSH(errors, *diagnostic);
    stream_program(&(Stream){.out = out}, (Program *)program, &errors);
}

void program_save(Buffer *out, const Program *program) {
    program_save_output(out, program, (Diagnostics){0});
}

static bool load_whole(Stream *stream, Program *program, Errors *errors) {
    if (setjmp(stream->refusal))
        return false;
    stream_program(stream, program, errors);
    return stream->position == stream->in.length;
}

bool program_load(Buffer bytes, Program *program) {
    Program loaded = {.parse = program->parse};
    Errors errors = {0};
    if (!load_whole(&(Stream){.is_loading = true, .in = bytes}, &loaded, &errors))
        return false;
    *program = loaded;
    FOR_EACH (Diagnostic, error, errors)
        error_at(error.span, "%s", error.message)->hint = error.hint;
    return true;
}
