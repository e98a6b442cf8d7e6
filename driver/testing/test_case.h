// One test: a program and the files beside it. All of this happens inside a worker.
#pragma once

#include "driver/checking/subject.h"
#include "driver/testing/expectation.h"

typedef struct TestCase {
    Subject subject;
    const char *output_path, *error_path;
    bool has_output, has_error; // whether those files exist
    Buffer output;              // as it is in the file
    Expectation expectation;
} TestCase;

// NAME.extension, for the program NAME.anything.
const char *companion_path(const char *program_path, const char *extension);

// Gives agreement if the test's files are all in order.
Verdict test_case_load(TestCase *test, const char *path, const Options *options);

// The same for the program and its input alone.
Verdict test_subject_load(Subject *subject, const char *path, const Options *options);

Verdict blame_test_files(const char *summary, const char *details);

// Whether NAME.out holds this output, however its lines end.
bool test_case_expects_output(const TestCase *test, Buffer output);

// Whether a test may expect this ending. A fault counts only in assembly, and a run that was
// stopped for its steps or its output has not ended at all.
bool reference_is_sound(const Reference *reference);

// The errors and warnings of the static checks, then any run-time error.
Diagnostics reference_diagnostics(const Reference *reference);

// The places of the errors among those.
Words reference_places(const Reference *reference);

// Whether the text is in one of their messages, hints or notes.
bool reference_says(const Reference *reference, const char *text);

// The two things to do with a test, each in the file of its name.
Verdict judge(const TestCase *test);
// The summary is empty if no file changed. The details are the fingerprints, which the parent
// records, since a folder's tests share one file of them.
Verdict bless(const TestCase *test);
