// Steps through a pipeline, and picks the printer and the interpreter for each form.
#include "driver/compilation.h"

#include "base/status.h"
#include "semantics/core/core.h"
#include "target/assembler.h"
#include "target/ir_interpreter.h"
#include "target/machine.h"

#include <string.h>

Compilation compilation_start(const Language *language, const Source *source, bool optimises) {
    data_shapes_forget();
    return (Compilation){.language = language,
                         .optimises = optimises,
                         .program = {.source = source, .parse = language->parse},
                         .form = is_assembly(language) ? FORM_ASSEMBLY : FORM_UNCHECKED};
}

const Pass *compilation_next_pass(const Compilation *compilation) {
    const Pipeline *pipeline = compilation->language->pipeline;
    int next = compilation->last_pass ? (int)(compilation->last_pass - pipeline->passes) + 1 : 0;
    for (int i = next; i < pipeline->count && !compilation->is_rejected; i++)
        if (compilation->optimises || !pipeline->passes[i].is_optimisation)
            return &pipeline->passes[i];
    return NULL;
}

static void collect_diagnostics(Compilation *compilation) {
    compilation->is_rejected |= error_count() > 0;
    Diagnostics recorded = diagnostics_take();
    FOR_EACH (Diagnostic *, diagnostic, recorded)
        PUSH(compilation->diagnostics, diagnostic);
}

void compilation_run_pass(Compilation *compilation, const Pass *pass) {
    pass->run(&compilation->program);
    compilation_finish_pass(compilation, pass);
}

void compilation_finish_pass(Compilation *compilation, const Pass *pass) {
    compilation->last_pass = pass;
    compilation->form = pass->form;
    collect_diagnostics(compilation);
}

void compilation_run_through(Compilation *compilation, const Pass *last) {
    for (const Pass *pass; (pass = compilation_next_pass(compilation)) && (!last || pass <= last);)
        compilation_run_pass(compilation, pass);
}

const Pass *reference_pass(const Pipeline *pipeline) {
    for (int i = 0; i < pipeline->count; i++)
        if (pipeline->passes[i].form == FORM_SOURCE)
            return &pipeline->passes[i];
    return NULL;
}

const Pass *find_pass(const Pipeline *pipeline, const char *name) {
    for (int i = 0; i < pipeline->count; i++)
        if (strcmp(pipeline->passes[i].name, name) == 0)
            return &pipeline->passes[i];
    return NULL;
}

void compilation_print(Buffer *out, const Compilation *compilation) {
    const Program *program = &compilation->program;
    switch (compilation->form) {
    case FORM_UNCHECKED:
    case FORM_SOURCE:
    case FORM_CORE:
        (program->is_pruned ? ast_print : ast_print_without_library)(out, program->tree);
        break;
    case FORM_IR: ir_print(out, program->ir); break;
    case FORM_ASSEMBLY: buffer_add(out, buffer_text(&program->assembly)); break;
    }
}

const Source *find_program_source(const char *path, void *context) {
    const Program *program = context;
    if (strcmp(path, program->source->path) == 0)
        return program->source;
    FOR_EACH (const Source *, import, program->imports)
        if (strcmp(path, import->path) == 0)
            return import;
    return NULL;
}

const Image *compilation_assemble(const Compilation *compilation) {
    const Program *program = &compilation->program;
    if (is_assembly(compilation->language))
        return assemble(program->source);
    const char *name = arena_format("%s (assembly)", program->source->path);
    return assemble(source_from_text(name, buffer_text(&program->assembly)));
}

static void execute_written_assembly(Compilation *compilation, Run *run) {
    const Image *image = compilation_assemble(compilation);
    collect_diagnostics(compilation);
    if (image)
        machine_run(image, run, NULL, NULL);
}

static void execute_generated_assembly(Compilation *compilation, Run *run) {
    const Image *image = compilation_assemble(compilation);
    Diagnostics diagnostics = diagnostics_take();
    if (image) {
        machine_run(image, run, find_program_source, &compilation->program);
        return;
    }
    run->ending = ENDED_BY_FAULT;
    run->status = STATUS_RUN_TIME_ERROR;
    FOR_EACH (Diagnostic *, diagnostic, diagnostics)
        if (!run->error && diagnostic->severity == SEVERITY_ERROR)
            run->error = diagnostic;
}

void compilation_execute(Compilation *compilation, Run *run) {
    Program *program = &compilation->program;
    switch (compilation->form) {
    case FORM_UNCHECKED: break;
    case FORM_SOURCE: compilation->language->evaluate(program->tree, run); break;
    case FORM_CORE: core_evaluate(program->tree, run); break;
    case FORM_IR: ir_interpret(program->ir, run); break;
    case FORM_ASSEMBLY:
        if (is_assembly(compilation->language))
            execute_written_assembly(compilation, run);
        else
            execute_generated_assembly(compilation, run);
        break;
    }
}
