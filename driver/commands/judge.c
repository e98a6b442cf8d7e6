// `ladder judge PASS [FILE]`: the grader's half of a part's trials. The student's pass runs in
// another program (assignments/kit/apply_pass.c), which is not trusted.
//
// With no file, this prints each trial's input: a line `LENGTH SECONDS MEGABYTES PATH`, and then
// that many bytes. The file holds what came of each: a line `KIND LENGTH`, and that many bytes.
// They are a program if KIND is `done`, and a report if it is `hung`, `unwritten` or `broken`.
// The verdicts and the points are then printed as JSON.
#include "base/source/text.h"
#include "base/status.h"
#include "driver/command_line.h"
#include "driver/course/recordings.h"
#include "driver/course/score.h"
#include "driver/files.h"
#include "driver/messages.h"
#include "driver/recording/program.h"

#include <errno.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

// The name of a test can say what is wrong with it, so the pass is not told.
static void make_anonymous(Program *program, const Language *language) {
    const char *folder = path_folder(program->source->path);
    FOR_EACH (const Source *, import, program->imports)
        if (strncmp(import->path, folder, strlen(folder)) == 0)
            ((Source *)import)->path += strlen(folder);
    ((Source *)program->source)->path = arena_format("program.%s", language->extension);
}

static int print_inputs(const Part *part, Trials trials, const Options *options) {
    Buffer bytes = {0};
    FOR_EACH (Trial, trial, trials) {
        Compilation compilation;
        if (!trial_load(&trial, part, &compilation))
            return complain(STATUS_UNREADABLE, NULL, "the recording of `%s` is damaged",
                            trial.path);
        make_anonymous(&compilation.program, part->language);
        bytes.length = 0;
        program_save(&bytes, &compilation.program);
        Subject subject = trial_subject(part, options);
        subject.source = compilation.program.source;
        Allowance allowance = pass_allowance(&subject, &compilation.program);
        printf("%zu %g %zu %s\n", bytes.length, allowance.seconds, allowance.bytes / MEGABYTE,
               printable_line(trial.path));
        fwrite(bytes.bytes, 1, bytes.length, stdout);
    }
    return 0;
}

static bool read_output(FILE *file, const Part *part, Output *output) {
    char line[64], *end;
    char *space = fgets(line, sizeof line, file) ? strchr(line, ' ') : NULL;
    if (!space)
        return false;
    *space = '\0';
    size_t length = strtoul(space + 1, &end, 10);
    if (*end != '\n' || length > MAX_SOURCE_BYTES)
        return false;
    char *bytes = NEW_ARRAY(char, length + 1);
    output->program = (Buffer){bytes, length, length + 1};
    if (fread(bytes, 1, length, file) != length)
        return false;
    size_t first_line = strcspn(bytes, "\n");
    if (strcmp(line, "done") != 0)
        output->breakdown = (Verdict){FOUND_BREAKDOWN,
                                      part->pass,
                                      .has_timed_out = strcmp(line, "hung") == 0,
                                      .is_not_started = strcmp(line, "unwritten") == 0,
                                      .summary = arena_copy(bytes, first_line),
                                      .details = bytes + first_line + (bytes[first_line] != '\0')};
    return true;
}

// JSON must be UTF-8, and a student's program may print anything.
static json_t *json_text(const char *text) {
    Buffer safe = {0};
    for (text = text ? text : ""; *text;) {
        size_t length = strcspn(text, "\n");
        buffer_printf(&safe, "%s%s", printable_line(arena_copy(text, length)),
                      text[length] ? "\n" : "");
        text += length + (text[length] == '\n');
    }
    json_t *string = json_string(buffer_text(&safe));
    return string ? string : json_string("(text that is not UTF-8)");
}

static json_t *trial_json(const Trial *trial, const Result *result) {
    const Verdict *verdict = &result->verdict;
    const char *state = !result->is_finished                  ? "untried"
                        : verdict->finding == FOUND_AGREEMENT ? "passed"
                        : verdict->is_not_started             ? "unwritten"
                                                              : "failed";
    bool is_compared = trial->is_run || *trial->errors || *trial->listing;
    return json_pack("{so ss so so sb sI sI}", "path", json_text(trial->path), "state", state,
                     "summary", json_text(verdict->summary), "details", json_text(verdict->details),
                     "is_compared", is_compared, "cost", (json_int_t)verdict->cost,
                     "reference_cost", (json_int_t)trial->reference_cost);
}

static int print_verdicts(const Attempt *attempt) {
    const Part *part = attempt->part;
    Score score = score_of(attempt);
    json_t *trials = json_array(), *skills = json_array();
    FOR_EACH (Trial, trial, attempt->trials) {
        const Result *result = &attempt->results[trial_index];
        if (result->verdict.finding != FOUND_AGREEMENT && !result->verdict.pass)
            return complain(STATUS_RUN_TIME_ERROR, NULL, "cannot judge `%s`: %s", trial.path,
                            result->verdict.summary);
        json_array_append_new(trials, trial_json(&trial, result));
    }
    FOR_EACH (Skill, skill, part->skills)
        json_array_append_new(skills, json_pack("{so si si}", "name", json_text(skill.name),
                                                "passed", score.skills[skill_index].passed, "total",
                                                score.skills[skill_index].total));
    json_t *all =
        json_pack("{sf sf si ss si so so}", "points", score.points, "credit", score.credit,
                  "measured", score.measured, "measure", measure_name(part->pass), "weakest",
                  score.weakest, "skills", skills, "trials", trials);
    json_dumpf(all, stdout, JSON_COMPACT);
    json_decref(all);
    putchar('\n');
    return 0;
}

static int judge_file(const Part *part, Trials trials, const char *path, const Options *options) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return complain(STATUS_UNREADABLE, NULL, "cannot read `%s`: %s", path, strerror(errno));
    Output *outputs = NEW_ARRAY(Output, trials.count);
    int count = 0;
    while (count < trials.count && read_output(file, part, &outputs[count]))
        count++;
    fclose(file);
    if (count < trials.count)
        return complain(STATUS_UNREADABLE, NULL, "`%s` has no output for `%s`", path,
                        trials.items[count].path);
    Attempt attempt = attempt_outputs(part, trials, outputs, options);
    return print_verdicts(&attempt);
}

static int run_judge(const Options *options) {
    if (options->operands.count > 2)
        return complain(STATUS_USAGE, NULL,
                        "`ladder judge` takes the name of a pass, and perhaps one file");
    Rubric rubric;
    const Part *part = NULL;
    Trials trials = {0};
    int status = recordings_of_part(options, options->operands.items[0], &rubric, &part, &trials);
    if (status)
        return status;
    return options->operands.count == 1
               ? print_inputs(part, trials, options)
               : judge_file(part, trials, options->operands.items[1], options);
}

const Command JUDGE_COMMAND = {
    .name = "judge",
    .operand = "PASS [FILE]",
    .takes_many = true,
    .option_groups = OPTIONS_RUBRIC | OPTIONS_BATCH | OPTIONS_WATCHING,
    .purpose = "for the grader: print a part's inputs, or score its outputs",
    .run = run_judge,
};
