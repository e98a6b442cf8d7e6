// Reads a rubric and its parts.txt, a line at a time.
#include "driver/course/rubric.h"

#include "base/status.h"
#include "driver/compilation.h"
#include "driver/files.h"
#include "driver/messages.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const char HANDOUT_RUBRIC[] = "assignment/rubric.txt";

// A `#` starts a comment.
static Words words_of(const char *line) {
    return split_words(arena_copy(line, strcspn(line, "#")));
}

static bool is_word(Words words, int index, const char *word) {
    return index >= 0 && index < words.count && strcmp(words.items[index], word) == 0;
}

static Part *part_named(const Rubric *rubric, const char *name) {
    for (int i = 0; i < rubric->parts.count; i++)
        if (strcmp(rubric->parts.items[i].pass->name, name) == 0)
            return &rubric->parts.items[i];
    return NULL;
}

// Each of these gives what is wrong with the line, or NULL.

static const char *read_part(Rubric *rubric, Words words) {
    Part part = {.language = rubric->language};
    char *end;
    if (is_word(words, words.count - 2, "within")) {
        part.within = strtod(POP(words), &end);
        words.count--;
        if (*end || !(part.within >= 1))
            return "`within` takes a ratio of at least 1";
    }
    if (words.count < 4 || !rubric->language)
        return "expected `language NAME`, and then `part PASS POINTS FILE...`";
    part.pass = find_pass(rubric->language->pipeline, words.items[1]);
    if (!part.pass)
        return arena_format("%s has no pass `%s`", rubric->language->name, words.items[1]);
    if (rubric->parts.count && LAST(rubric->parts).pass >= part.pass)
        return "the parts must be in the order of the pipeline";
    long points = strtol(words.items[2], &end, 10);
    if (*end || points < 0 || points > 1000000)
        return "the points must be a whole number";
    part.points = (int)points;
    for (int i = 3; i < words.count; i++)
        PUSH(part.files, words.items[i]);
    PUSH(rubric->parts, part);
    return NULL;
}

static const char *read_rubric_line(Rubric *rubric, Words words) {
    if (is_word(words, 0, "part"))
        return read_part(rubric, words);
    if (is_word(words, 0, "format"))
        return is_word(words, 1, "1") ? NULL : "this version of Ladder reads only format 1";
    if (!is_word(words, 0, "language") || words.count != 2 || rubric->language)
        return "expected `format`, `language` or `part`";
    rubric->language = language_of_path(arena_format("a.%s", words.items[1]));
    return rubric->language && rubric->language->pipeline ? NULL
                                                          : "this build has no such language";
}

static const char *read_skill(Part *part, Words words) {
    Skill skill = {0};
    int next = 2;
    for (; next < words.count && !is_word(words, next, ":"); next++)
        PUSH(skill.fragments, words.items[next]);
    if (skill.fragments.count == 0 || next + 1 >= words.count)
        return "expected `skill PASS FRAGMENT... : WORDS`";
    skill.name = join_words((Words){words.items + next + 1, words.count - next - 1, 0}, " ");
    PUSH(part->skills, skill);
    return NULL;
}

// A rubric may leave a part out, and then the lines about it have no effect.
static const char *read_parts_line(Rubric *rubric, Words words) {
    if (is_word(words, 0, "refuse") && words.count > 2)
        return NULL; // this is for the build, which can see what a part calls
    bool is_call = is_word(words, 0, "calls") && words.count == 3;
    if (!is_call && !(is_word(words, 0, "skill") && words.count > 1))
        return "expected `calls`, `refuse` or `skill`, then a pass, and then more";
    for (int i = 1; i <= (is_call ? 2 : 1); i++)
        if (!find_pass(rubric->language->pipeline, words.items[i]))
            return arena_format("%s has no pass `%s`", rubric->language->name, words.items[i]);
    Part *part = part_named(rubric, words.items[1]);
    if (!part)
        return NULL;
    if (!is_call)
        return read_skill(part, words);
    const Part *called = part_named(rubric, words.items[2]);
    part->calls = called ? called->pass : NULL;
    return called && called >= part ? "a part can call only an earlier one" : NULL;
}

static int reject(Span line, const char *fault) {
    diagnostic_print(stderr, diagnostic_new(SEVERITY_ERROR, line, fault));
    return STATUS_REJECTED;
}

static int read_lines(Rubric *rubric, const char *path, bool is_needed,
                      const char *(*read_line)(Rubric *rubric, Words words)) {
    const Source *file = source_read(path);
    if (!file && (is_needed || errno != ENOENT))
        return complain(STATUS_UNREADABLE, NULL, "cannot read `%s`: %s", path, strerror(errno));
    for (int number = 1; file && number <= file->line_starts.count; number++) {
        Span line = source_line(file, number);
        Words words = words_of(span_text(line));
        const char *fault = words.count ? read_line(rubric, words) : NULL;
        if (!fault && number == file->line_starts.count && rubric->parts.count == 0)
            fault = "the rubric has no parts";
        if (fault)
            return reject(line, fault);
    }
    return 0;
}

int rubric_load(const Options *options, Rubric *rubric) {
    *rubric = (Rubric){.path = options->rubric ? options->rubric : HANDOUT_RUBRIC};
    const char *parts_path = arena_format("%sparts.txt", path_folder(rubric->path));
    int status = read_lines(rubric, rubric->path, true, read_rubric_line);
    return status ? status : read_lines(rubric, parts_path, false, read_parts_line);
}

int rubric_find_part(const Rubric *rubric, const char *name, const Part **found) {
    if ((*found = part_named(rubric, name)))
        return 0;
    Suggestion suggestion = {.word = name};
    Words names = {0};
    FOR_EACH (Part, part, rubric->parts) {
        suggestion_consider(&suggestion, part.pass->name);
        PUSH(names, part.pass->name);
    }
    const char *list = arena_format("its parts are %s", join_words(names, ", "));
    return complain(STATUS_USAGE, did_you_mean(suggestion.best, list),
                    "the assignment has no part `%s`", name);
}

const char *rubric_option_text(const Rubric *rubric) {
    if (strcmp(rubric->path, HANDOUT_RUBRIC) == 0)
        return "";
    return arena_format(" --rubric %s", shell_path(rubric->path));
}
