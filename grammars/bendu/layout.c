// Stands between Bendu's scanner and its parser, and gives some symbols a second meaning that
// depends on the tokens round them. That keeps the grammar within one token of look-ahead.
//
//     FRESH_...     `(`, `[`, `!` or the sign of a number, where it starts a line and so an item
//     LAST_COLON    a `:` that ends a line, and so ends a slice
//     RECORD_BRACE  a `{` before `name:` or `...`; any other may open a block
//     ARM_ARROW     the `->` after a condition or a pattern, which no type before it may take
//     TIMES         a `*` before a number, which no type before it may take
#include "grammars/bendu/layout.h"

#include "grammars/bendu.parser.h"

#include <string.h>

int bendu_scan_token(BENDU_STYPE *value, Span *span, void *scanner, Reader *reader);

typedef struct Token {
    int kind;
    Span span;
    Node *literal;
    bool starts_line;
} Token;

// The file itself, or a bracket that is open.
typedef struct Level {
    bool holds_items; // as a file or a block does; elsewhere the end of a line means nothing
    bool awaits_arrow;
} Level;

typedef struct Layout {
    VECTOR(Token) tokens; // the last is the end of the file
    int next;
    int resumed; // where the parser last took up again after an error
    VECTOR(Level) levels;
} Layout;

// 0 is the token being handed over, and -1 the one before it.
static Token peek(const Layout *layout, int distance) {
    int index = layout->next + distance;
    if (index < 0)
        return (Token){.kind = ';'};
    return index < layout->tokens.count ? layout->tokens.items[index] : LAST(layout->tokens);
}

static bool is_word_or_literal(int kind) {
    return kind == NAME || kind == UPPER_NAME || kind == NUMBER || kind == CHARACTER ||
           kind == STRING || kind == TRUE || kind == FALSE;
}

// Whether an item could have ended on an earlier line, just before this token.
static bool is_after_item(const Layout *layout) {
    int before = peek(layout, -1).kind;
    return peek(layout, 0).starts_line && LAST(layout->levels).holds_items &&
           (is_word_or_literal(before) || before == ')' || before == ']' || before == '}' ||
            before == ':');
}

static bool is_sign(const Layout *layout) {
    Token after = peek(layout, 1);
    return after.kind == NUMBER && after.span.start == peek(layout, 0).span.end;
}

static bool opens_record(const Layout *layout) {
    int first = peek(layout, 1).kind;
    return first == ELLIPSIS || (first == NAME && peek(layout, 2).kind == ':');
}

static int meaning(const Layout *layout) {
    int kind = peek(layout, 0).kind;
    Token after = peek(layout, 1);
    Level level = LAST(layout->levels);
    switch (kind) {
    case '(': return is_after_item(layout) ? FRESH_PAREN : kind;
    case '[': return is_after_item(layout) ? FRESH_BRACKET : kind;
    case '!': return is_after_item(layout) ? FRESH_BANG : kind;
    case '-': return is_after_item(layout) && is_sign(layout) ? FRESH_MINUS : kind;
    case ':': return level.holds_items && after.starts_line ? LAST_COLON : kind;
    case '{': return opens_record(layout) ? RECORD_BRACE : kind;
    case '*': return after.kind == NUMBER || after.kind == '-' ? TIMES : kind;
    case ARROW: return level.awaits_arrow ? ARM_ARROW : kind;
    default: return kind;
    }
}

// The default branch of an `if` has no arrow, so anything that starts afresh ends the wait too.
static void track_arrow(Layout *layout, int kind) {
    Level *level = &LAST(layout->levels);
    if (kind == IF || kind == WHILE || kind == WITH || kind == '|')
        level->awaits_arrow = true;
    else if (kind == ARM_ARROW || kind == LET || kind == AND || kind == FN || kind == ';' ||
             is_after_item(layout))
        level->awaits_arrow = false;
}

static void track_brackets(Layout *layout, int kind) {
    int symbol = peek(layout, 0).kind;
    if (symbol == '(' || symbol == '[' || symbol == '{')
        PUSH(layout->levels, (Level){.holds_items = kind == '{'});
    else if ((symbol == ')' || symbol == ']' || symbol == '}') && layout->levels.count > 1)
        layout->levels.count--;
}

int bendu_next_token(BENDU_STYPE *value, Span *span, void *scanner, Reader *reader) {
    Layout *layout = scanner;
    Token token = peek(layout, 0);
    int kind = meaning(layout);
    track_arrow(layout, kind);
    track_brackets(layout, kind);
    reader->previous = layout->next ? peek(layout, -1).span : reader->token;
    reader->token = *span = token.span;
    value->NUMBER = token.literal;
    layout->next++;
    return kind;
}

// A guess, since brackets cannot be trusted after an error: a likely word at the left margin.
static bool looks_like_item(Token token) {
    int kind = token.kind;
    return token.starts_line && token.span.source->text[token.span.start - 1] == '\n' &&
           (kind == LET || kind == TYPE || kind == IMPORT || kind == PRINT || kind == PRINTLN ||
            kind == IF || kind == WHILE || kind == MATCH || kind == NAME);
}

void bendu_skip_to_item(void *scanner) {
    Layout *layout = scanner;
    // The token that was refused may itself start an item, unless that has been tried.
    if (layout->next - 1 > layout->resumed)
        layout->next--;
    while (peek(layout, 0).kind != END_OF_FILE && !looks_like_item(peek(layout, 0)))
        layout->next++;
    layout->resumed = layout->next;
    layout->levels.count = 1;
    layout->levels.items[0].awaits_arrow = false;
}

static void add_token(Layout *layout, int kind, Span span, Node *literal) {
    int gap = layout->tokens.count ? LAST(layout->tokens).span.end : span.start;
    bool starts_line = memchr(span.source->text + gap, '\n', (size_t)(span.start - gap)) != NULL;
    PUSH(layout->tokens, ((Token){kind, span, literal, starts_line}));
}

// Whether the tokens so far end with `let x` or `let x*`, where `!=` is a mark and then `=`.
static bool is_after_declared_name(const Layout *layout) {
    int name = layout->tokens.count - 1;
    if (peek(layout, name).kind == '*')
        name--;
    int keyword = peek(layout, name - 1).kind;
    return peek(layout, name).kind == NAME && (keyword == LET || keyword == AND);
}

static Layout read_tokens(void *scanner, Reader *reader) {
    Layout layout = {0};
    PUSH(layout.levels, (Level){.holds_items = true});
    int kind;
    do {
        BENDU_STYPE value = {0};
        Span span;
        kind = bendu_scan_token(&value, &span, scanner, reader);
        if (kind == UNEQUAL && is_after_declared_name(&layout)) {
            add_token(&layout, '!', (Span){span.source, span.start, span.start + 1}, NULL);
            add_token(&layout, '=', (Span){span.source, span.start + 1, span.end}, NULL);
        } else {
            add_token(&layout, kind, span, value.NUMBER);
        }
    } while (kind != END_OF_FILE);
    return layout;
}

void parse_with_layout(void *scanner, Reader *reader) {
    Span start = reader->token;
    Layout layout = read_tokens(scanner, reader);
    reader->token = start;
    bendu_parse(&layout, reader);
}
