// Each program is compiled once, in a worker, which notes the program before each part and what
// the part makes of it. Then each trial is tried on a pass that does nothing, to find the evidence.
#include "driver/course/recorder.h"

#include "base/source/text.h"
#include "base/status.h"
#include "driver/checking/check.h"
#include "driver/checking/pool.h"
#include "driver/course/recordings.h"
#include "driver/files.h"
#include "driver/messages.h"
#include "driver/recording/program.h"
#include "driver/testing/test_case.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// A longer run would make the trials slow, so there only the part's guarantees are checked. The
// programs in a folder `speed` or `hidden` were written to be run here, and may take longer.
enum { MOST_STEPS = 300000, MOST_LONG_STEPS = 30000000 };

typedef struct Recorder {
    const Rubric *rubric;
    const Options *options;
    Words paths;
    const char *folder;
    Trials *trials; // for each part
    int status;
} Recorder;

// What a worker leaves for its parent: a trial for each part that the program reaches.
static const char *partial_path(const Recorder *recorder, int index) {
    return arena_format("%s/.partial-%d", recorder->folder, index);
}

static bool can_be_run(const Reference *reference) {
    return reference->compilation.language && !reached_limit(&reference->outcome);
}

static void record_outcome(Trial *trial, const Part *part, const Subject *subject,
                           Compilation *compilation, const Outcome *reference) {
    trial->outcome = measured_run(subject, compilation, reference, part->pass);
    if (was_cut_short(reference, &trial->outcome))
        return;
    if (!outcomes_agree(reference, &trial->outcome))
        worker_conclude(
            blame_for_outcome(&(Comparison){subject, reference, .configuration = CONFIGURATIONS},
                              part->pass, &trial->outcome));
    trial->is_run = true;
    trial->reference_cost = trial->outcome.cost;
    if (reference->error && !arose_in_library(reference->error)) {
        const char *place = place_text(reference->error->span, subject->source);
        const char *own_place = place_text(trial->outcome.error->span, subject->source);
        trial->error_place = place && own_place && strcmp(place, own_place) == 0 ? place : "";
    }
}

// Runs one pass. Once the static checks are over, it runs the reference interpreter too.
static void advance(const Subject *subject, Compilation *compilation, const Pass *pass,
                    HiddenInput hidden, Reference *reference) {
    subject_repeat_pass(subject, compilation, pass, CONFIGURATIONS);
    reveal_input(&compilation->program, hidden);
    subject_check_pass(subject, compilation, CONFIGURATIONS);
    if (pass != reference_pass(subject->language->pipeline) || compilation->is_rejected)
        return;
    reference->compilation = *compilation;
    reference_run(reference, subject);
}

static Trial record_part(const Part *part, const Subject *subject, Compilation *compilation,
                         Reference *reference) {
    Trial trial = {subject->source->path, .input = subject->input->bytes, .listing = "",
                   .error_place = ""};
    if (is_measured(part) && can_be_run(reference) && compilation->form == part->pass->form)
        trial.idle_cost = measured_run(subject, compilation, &reference->outcome, part->pass).cost;
    if (part->pass->measure && can_be_run(reference))
        trial.hidden = hide_input(&compilation->program);
    program_save(&trial.program, &compilation->program);
    advance(subject, compilation, part->pass, trial.hidden, reference);
    trial.errors = error_places(compilation);
    if (compilation->is_rejected)
        return trial;
    trial.listing = result_listing(compilation);
    if (can_be_run(reference))
        record_outcome(&trial, part, subject, compilation, &reference->outcome);
    return trial;
}

static Verdict record_program(int index, void *context) {
    const Recorder *recorder = context;
    const char *path = recorder->paths.items[index];
    Subject subject;
    Verdict verdict = test_subject_load(&subject, path, recorder->options);
    if (verdict.finding != FOUND_AGREEMENT)
        return verdict;
    // A student's output may need more room than the reference's, so this run gets half.
    subject.limits = trial_subject(recorder->rubric->parts.items, recorder->options).limits;
    subject.limits.stack_bytes /= 2;
    subject.limits.heap_bytes /= 2;
    bool may_be_long = strstr(path, "speed/") || strstr(path, "hidden/");
    subject.limits.steps = may_be_long ? MOST_LONG_STEPS : MOST_STEPS;
    Compilation compilation = compilation_start(subject.language, subject.source, true);
    Reference reference = {0};
    Trials trials = {0};
    for (const Pass *pass; trials.count < recorder->rubric->parts.count &&
                           (pass = compilation_next_pass(&compilation));) {
        const Part *part = &recorder->rubric->parts.items[trials.count];
        if (pass == part->pass) {
            Trial trial = record_part(part, &subject, &compilation, &reference);
            PUSH(trials, trial);
        } else {
            advance(&subject, &compilation, pass, (HiddenInput){0}, &reference);
        }
    }
    Buffer bytes = {0};
    trials_save(&bytes, trials);
    if (write_file(partial_path(recorder, index), bytes))
        return verdict;
    return blame_test_files(arena_format("cannot write its recording: %s", strerror(errno)), NULL);
}

static bool collect_program(int index, Verdict verdict, void *context) {
    Recorder *recorder = context;
    Buffer bytes = {0};
    Trials trials = {0};
    bool is_whole = verdict.finding == FOUND_AGREEMENT &&
                    read_file(partial_path(recorder, index), SIZE_MAX - 1, &bytes) &&
                    trials_load(bytes, &trials);
    unlink(partial_path(recorder, index));
    FOR_EACH (Trial, trial, trials)
        PUSH(recorder->trials[trial_index], trial);
    if (!is_whole && recorder->status == 0)
        recorder->status = complain(STATUS_DISAGREEMENT, NULL, "cannot record `%s`: %s",
                                    recorder->paths.items[index], verdict.summary);
    return recorder->status == 0;
}

typedef struct IdleRun {
    Part part;
    Trials trials;
    const Options *options;
} IdleRun;

static Verdict try_idly(int index, void *context) {
    const IdleRun *run = context;
    const Trial *trial = &run->trials.items[index];
    return trial_judge_output(trial, &run->part, trial->program, run->options);
}

static bool note_evidence(int index, Verdict verdict, void *context) {
    IdleRun *run = context;
    run->trials.items[index].is_evidence = verdict.finding != FOUND_AGREEMENT;
    return true;
}

// Comments do not count, so that the grader's varied copies keep the order of their originals.
static int lines_of_code(const char *path) {
    const Source *source = source_read(path);
    int count = 0;
    for (int number = 1; source && number <= source->line_starts.count; number++) {
        const char *line = span_text(source_line(source, number));
        line += strspn(line, " \t");
        count += *line && strncmp(line, "//", 2) != 0;
    }
    return count;
}

typedef struct Ranked {
    int lines;
    Trial trial;
} Ranked;

static int shortest_first(const void *left, const void *right) {
    const Ranked *one = left, *other = right;
    return one->lines != other->lines ? one->lines - other->lines
                                      : strcmp(one->trial.path, other->trial.path);
}

// The first failure that a student sees should be the shortest program that fails.
static void sort_trials(Trials trials) {
    Ranked *ranked = NEW_ARRAY(Ranked, trials.count);
    FOR_EACH (Trial, trial, trials)
        ranked[trial_index] = (Ranked){lines_of_code(trial.path), trial};
    qsort(ranked, (size_t)trials.count, sizeof *ranked, shortest_first);
    for (int i = 0; i < trials.count; i++)
        trials.items[i] = ranked[i].trial;
}

int record_trials(const Rubric *rubric, Words paths, const Options *options) {
    const char *folder = recordings_folder(rubric);
    Recorder recorder = {rubric, options, .folder = folder,
                         .trials = NEW_ARRAY(Trials, rubric->parts.count)};
    FOR_EACH (const char *, path, paths)
        if (language_of_path(path) == rubric->language)
            PUSH(recorder.paths, path);
    if (!make_folders(folder))
        return complain(STATUS_UNWRITABLE, NULL, "cannot make `%s`: %s", folder, strerror(errno));
    run_batch((Batch){recorder.paths.count, record_program, collect_program, &recorder}, options);
    for (int i = 0; i < rubric->parts.count && recorder.status == 0; i++) {
        IdleRun run = {rubric->parts.items[i], recorder.trials[i], options};
        if (run.trials.count == 0)
            return complain(STATUS_UNREADABLE, NULL, "none of these programs reaches `%s`",
                            run.part.pass->name);
        sort_trials(run.trials);
        run_batch((Batch){run.trials.count, try_idly, note_evidence, &run}, options);
        recorder.status = recordings_write(recordings_path(rubric, &run.part), run.trials);
    }
    return recorder.status;
}
