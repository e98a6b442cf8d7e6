// Points come from evidence: the trials that a pass fails if it does nothing.
//
// A required pass earns the mean, over its skills, of the share of each one's evidence that it
// passes. An optimisation earns the mean of its credit over the programs that the reference
// improves, but no more than the mean over its own programs in speed/, whose input it cannot see.
// A required pass with a measure can lose half its points by it. Any other trial that
// fails takes away its share of what is left.
#include "driver/course/score.h"

#include <math.h>
#include <string.h>

static const double MEASURES_SHARE = 0.5;

static bool has_passed(const Result *result) {
    return result->is_finished && result->verdict.finding == FOUND_AGREEMENT;
}

static void count(Tally *tally, const Result *result) {
    tally->total++;
    tally->passed += has_passed(result);
}

static double share(Tally tally) {
    return tally.total ? (double)tally.passed / tally.total : 1;
}

// Gives -1 if the trial shows none.
static int skill_shown(const Part *part, const Trial *trial) {
    FOR_EACH (Skill, skill, part->skills)
        FOR_EACH (const char *, fragment, skill.fragments)
            if (trial->is_evidence && strstr(trial->path, fragment))
                return skill_index;
    return -1;
}

static bool is_written_for(const Part *part, const Trial *trial) {
    return strstr(trial->path, arena_format("speed/%s_", part->pass->name));
}

// The cost that earns full credit, and the cost that earns none.
typedef struct Scale {
    double target, worst;
} Scale;

// A required pass cannot do nothing, so its scale reaches to twice the target at least, and it is
// measured only on the programs that were written for that.
static Scale scale_of(const Part *part, const Trial *trial) {
    double target = (double)trial->reference_cost * fmax(part->within, 1);
    double idle = (double)trial->idle_cost;
    if (!is_measured(part) || !trial->is_run)
        return (Scale){0, 0};
    if (part->pass->is_optimisation)
        return (Scale){target, idle};
    if (!is_written_for(part, trial))
        return (Scale){0, 0};
    return (Scale){target, fmax(idle, 2 * target)};
}

typedef struct Mean {
    double sum;
    int count;
} Mean;

static double mean_or_one(Mean mean) {
    return mean.count ? mean.sum / mean.count : 1;
}

static void take_measure(Score *score, const Attempt *attempt) {
    Mean all = {0}, own = {0};
    double greatest_excess = 0;
    FOR_EACH (Trial, trial, attempt->trials) {
        const Result *result = &attempt->results[trial_index];
        Scale scale = scale_of(attempt->part, &trial);
        if (scale.worst <= scale.target)
            continue;
        double excess = fmax((double)result->verdict.cost - scale.target, 0);
        double credit = has_passed(result) ? fmax(1 - excess / (scale.worst - scale.target), 0) : 0;
        all = (Mean){all.sum + credit, all.count + 1};
        if (is_written_for(attempt->part, &trial))
            own = (Mean){own.sum + credit, own.count + 1};
        if (has_passed(result) && excess > greatest_excess) {
            greatest_excess = excess;
            score->weakest = trial_index;
        }
    }
    score->measured = all.count;
    score->credit = fmin(mean_or_one(all), mean_or_one(own));
}

// A part that names no skills has just one, which all its evidence shows.
static double share_of_evidence(const Score *score, const Part *part, Tally *rest) {
    double sum = 0;
    int shown = 0;
    *rest = score->tests;
    for (int i = 0; i < part->skills.count; i++) {
        sum += score->skills[i].total ? share(score->skills[i]) : 0;
        shown += score->skills[i].total > 0;
        rest->passed -= score->skills[i].passed;
        rest->total -= score->skills[i].total;
    }
    if (shown)
        return sum / shown;
    rest->passed -= score->evidence.passed;
    rest->total -= score->evidence.total;
    return share(score->evidence);
}

Score score_of(const Attempt *attempt) {
    const Part *part = attempt->part;
    Score score = {.skills = NEW_ARRAY(Tally, part->skills.count), .weakest = -1};
    FOR_EACH (Trial, trial, attempt->trials) {
        const Result *result = &attempt->results[trial_index];
        int skill = skill_shown(part, &trial);
        count(&score.tests, result);
        if (trial.is_evidence)
            count(&score.evidence, result);
        if (skill >= 0)
            count(&score.skills[skill], result);
        if (!result->is_finished || has_passed(result))
            continue;
        if (result->verdict.is_not_started && !score.first_unwritten)
            score.first_unwritten = result;
        if (!result->verdict.is_not_started && score.failed++ == 0)
            score.first_failure = result;
    }
    take_measure(&score, attempt);

    Tally rest;
    double earned = share_of_evidence(&score, part, &rest);
    double at_stake = part->pass->is_optimisation ? 1 : MEASURES_SHARE;
    earned *= share(rest) * (1 - at_stake * (1 - score.credit));
    score.points = score.tests.total ? floor(100 * earned * part->points + 1e-6) / 100 : 0;
    return score;
}
