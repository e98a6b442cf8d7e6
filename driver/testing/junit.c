// Writes one test suite, with a test case for each program.
#include "driver/testing/junit.h"

#include "base/source/text.h"
#include "base/status.h"
#include "driver/files.h"
#include "driver/messages.h"

#include <errno.h>
#include <string.h>

// XML cannot hold most control characters, stray bytes, U+FFFE or U+FFFF, even as references.
static const char *escaped(const char *text) {
    Buffer out = {0};
    for (size_t i = 0, length = text ? strlen(text) : 0; i < length;) {
        int32_t character;
        i += (size_t)text_next_character(text + i, length - i, &character);
        if (character > 0 && character < 0x80 && strchr("<>&\"\n\t", character))
            buffer_printf(&out, "&#%d;", (int)character);
        else
            buffer_add_code_point(&out, character < ' ' || (character | 1) == 0xFFFF
                                            ? REPLACEMENT_CHARACTER
                                            : character);
    }
    return buffer_text(&out);
}

static void add_result(Buffer *xml, const Result *result) {
    const Verdict *verdict = &result->verdict;
    const char *folder = path_folder(result->path);
    buffer_printf(xml, "    <testcase classname=\"%s\" name=\"%s\">", escaped(folder),
                  escaped(result->path + strlen(folder)));
    if (!result->is_finished || verdict->is_not_started)
        buffer_printf(xml, "<skipped message=\"%s\"/>", escaped(verdict->summary));
    else if (verdict->finding != FOUND_AGREEMENT)
        buffer_printf(xml, "<failure type=\"%s\" message=\"%s\">%s</failure>",
                      escaped(verdict_blames(verdict)), escaped(verdict->summary),
                      escaped(verdict->details));
    buffer_add(xml, "</testcase>\n");
}

int write_junit(const Report *report, const char *path) {
    Buffer xml = {0};
    int count = report->results.count;
    buffer_printf(
        &xml,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        "  <testsuite name=\"ladder\" tests=\"%d\" failures=\"%d\" errors=\"0\" skipped=\"%d\">\n",
        count, report->failed, count - report->finished + report->skipped);
    FOR_EACH (Result, result, report->results)
        add_result(&xml, &result);
    buffer_add(&xml, "  </testsuite>\n</testsuites>\n");
    if (write_file(path, xml))
        return 0;
    return complain(STATUS_UNWRITABLE, NULL, "cannot write `%s`: %s", path, strerror(errno));
}
