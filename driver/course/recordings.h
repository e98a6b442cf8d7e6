// A part's trials, as a handout carries them: one compressed file, recordings/PASS.zst, beside the
// rubric.
#pragma once

#include "driver/course/trial.h"

const char *recordings_folder(const Rubric *rubric);
const char *recordings_path(const Rubric *rubric, const Part *part);

// Each gives 0, or an exit status after saying what is wrong.
int recordings_write(const char *path, Trials trials);
int recordings_read(const char *path, Trials *trials);

// For a command that works on one part: reads the rubric, finds the part, and reads its trials.
int recordings_of_part(const Options *options, const char *name, Rubric *rubric, const Part **part,
                       Trials *trials);

// The same trials as plain bytes. `trials_load` gives false if they are damaged.
void trials_save(Buffer *out, Trials trials);
bool trials_load(Buffer bytes, Trials *trials);
