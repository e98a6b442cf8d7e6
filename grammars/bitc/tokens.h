// What the actions of BitC's scanner call.
#pragma once

#include "grammars/bitc/data.h"

bool follows_token(const Reader *reader, const char *token);
bool starts_comment(const Source *source, int offset);
bool is_in_parentheses(Reader *reader);
void close_bracket(Reader *reader);
Datum *named_datum(DatumKind kind, Span span);
Datum *literal_datum(Node *literal);
Datum *truth_datum(Span span, bool truth);
