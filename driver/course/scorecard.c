// Prints the table of parts.
#include "driver/course/scorecard.h"

#include "base/support/colour.h"
#include "driver/messages.h"

#include <inttypes.h>

// With less credit than this, an optimisation is nearer to doing nothing than to the reference.
static const double LEAST_CREDIT = 0.5;

bool is_correct(const Row *row) {
    return row->score.tests.passed == row->score.tests.total;
}

bool is_done(const Row *row) {
    return is_correct(row) && row->score.credit >= LEAST_CREDIT;
}

static bool is_whole_run(const Options *options) {
    return !options->filter && !options->part;
}

static const char *state_of(const Row *row) {
    const Score *score = &row->score;
    if (score->tests.total == 0)
        return "not tested";
    if (is_correct(row))
        return is_done(row) ? "passing" : "weak";
    if (row->waits_for)
        return "waiting";
    if (score->failed)
        return "failing";
    return score->points > 0 ? "unfinished" : "not started";
}

static const char *remark_on(const Row *row) {
    const Part *part = row->attempt.part;
    if (row->waits_for)
        return arena_format("  it calls your `%s`", row->waits_for->name);
    if (!is_correct(row) || row->score.measured == 0)
        return "";
    return arena_format("  %d%% credit for removing %s", (int)(100 * row->score.credit + 1e-6),
                        measure_name(part->pass));
}

static void print_row(const char *name, const char *state, Colour ink, Tally tests,
                      const char *rest) {
    printf("%-13s %s%-12s%s %4d of %-4d%s\n", name, colour(stdout, ink), state,
           colour(stdout, PLAIN), tests.passed, tests.total, rest);
}

static void print_part(const Row *row, const Options *options) {
    const Part *part = row->attempt.part;
    const Score *score = &row->score;
    bool is_known = !options->filter && !row->waits_for;
    const char *points = is_known ? arena_format("%g", score->points) : "-";
    Colour ink = is_done(row) ? GREEN : is_correct(row) ? YELLOW : score->failed ? RED : FAINT;
    print_row(part->pass->name, state_of(row), ink, score->tests,
              arena_format(" %6s of %-3d%s", points, part->points, remark_on(row)));
    if (score->evidence.passed == 0)
        return;
    FOR_EACH (Skill, skill, part->skills) {
        Tally tally = score->skills[skill_index];
        if (tally.passed < tally.total)
            print_row("", "", PLAIN, tally, arena_format("   %s", skill.name));
    }
}

static void print_weakness(const Rubric *rubric, const Row *row, const Options *options) {
    const Part *part = row->attempt.part;
    const Trial *trial = &row->attempt.trials.items[row->score.weakest];
    printf("Next: `%s` is right, and could do more. On %s it leaves %" PRIu64
           " %s, and the reference leaves %" PRIu64 ". See its output with\n"
           "    %s part%s %s %s --show output\n",
           part->pass->name, printable_line(trial->path),
           row->attempt.results[row->score.weakest].verdict.cost, measure_name(part->pass),
           trial->reference_cost, shell_quote(options->ladder), rubric_option_text(rubric),
           part->pass->name, shell_path(trial->path));
}

// Mistakes come first, then what is not written, and last what could be better.
static bool print_next_part(const Rubric *rubric, Rows rows, const Options *options) {
    const Row *failing = NULL, *unwritten = NULL, *weakest = NULL;
    for (const Row *row = rows.items; row < rows.items + rows.count; row++) {
        if (!failing && row->score.first_failure)
            failing = row;
        if (!unwritten && row->score.first_unwritten && !row->waits_for)
            unwritten = row;
        if (row->score.weakest >= 0 && (!weakest || row->score.credit < weakest->score.credit))
            weakest = row;
    }
    if (failing)
        printf("Next: mend `%s`, starting with %s\n", failing->attempt.part->pass->name,
               printable_line(failing->score.first_failure->path));
    else if (unwritten)
        printf("Next: write `%s`: %s\n", unwritten->attempt.part->pass->name,
               printable_line(unwritten->score.first_unwritten->verdict.summary));
    else if (weakest)
        print_weakness(rubric, weakest, options);
    return failing || unwritten || weakest;
}

void print_scorecard(const Rubric *rubric, Rows rows, const Report *together,
                     const Options *options) {
    printf("%s%-13s %-12s %9s %14s%s\n", colour(stdout, BOLD), "part", "state", "tests", "points",
           colour(stdout, PLAIN));
    double points = 0;
    int most = 0;
    FOR_EACH (Row, row, rows) {
        print_part(&row, options);
        points += row.waits_for ? 0 : row.score.points;
        most += row.attempt.part->points;
    }
    bool fails_together = together && together->failed > 0;
    if (together)
        print_row("all together", fails_together ? "failing" : "passing",
                  fails_together ? RED : GREEN,
                  (Tally){together->finished - together->failed, together->results.count}, "");
    if (is_whole_run(options))
        printf("\nPoints so far: %g of %d. The grader has more tests than these.\n", points, most);
    else
        printf("\nThe table counts only the tests that you picked.\n");

    if (fails_together)
        puts("Next: each part passes alone, but not on what your other passes give it. Start with "
             "the first failure above.");
    else if (print_next_part(rubric, rows, options))
        return;
    else if (!is_whole_run(options))
        puts("Next: run all the tests.");
    else
        printf("Next: try `%s fuzz %s --count 100`, and then `make submit`.\n",
               shell_quote(options->ladder), rubric->language->extension);
}
