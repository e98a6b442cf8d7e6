// Starts and ends the reading of one source.
#include "grammars/common/syntax.h"

Reader reader_start(const Source *source) {
    Span start = {source, 0, 0};
    return (Reader){
        .source = source, .token = start, .previous = start, .errors_before = error_count()};
}

bool reader_has_given_up(const Reader *reader) {
    return error_count() - reader->errors_before >= MOST_ERRORS_SHOWN;
}

Node *reader_finish(Reader *reader) {
    bool is_sound = error_count() == reader->errors_before && check_nesting(reader->tree);
    return is_sound ? reader->tree : NULL;
}
