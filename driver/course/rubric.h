// An assignment's rubric, and what the file parts.txt beside it says of the parts.
// assignments/README.md describes both formats.
#pragma once

#include "driver/languages.h"
#include "driver/options.h"

// Something that a part must be able to do. The tests that show it have one of the fragments in
// their paths.
typedef struct Skill {
    const char *name;
    Words fragments;
} Skill;

typedef struct Part {
    const Language *language;
    const Pass *pass;
    int points;
    Words files;
    double within;     // times the reference's cost earns full credit; 0 if the rubric does not say
    const Pass *calls; // another part whose code this one uses, or NULL
    VECTOR(Skill) skills;
} Part;

typedef struct Rubric {
    const char *path;
    const Language *language;
    VECTOR(Part) parts; // in the order of the pipeline
} Rubric;

// Reads the rubric that --rubric names, or else a handout's own. Gives 0, or an exit status after
// saying what is wrong.
int rubric_load(const Options *options, Rubric *rubric);

// The same for the part with this name.
int rubric_find_part(const Rubric *rubric, const char *name, const Part **found);

// " --rubric FILE", or nothing for a handout's own.
const char *rubric_option_text(const Rubric *rubric);

// Whether the part is judged on its cost as well as on being right.
static inline bool is_measured(const Part *part) {
    return part->pass->measure || part->within > 0;
}
