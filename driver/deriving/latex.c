// A derivation as LaTeX that needs no package: each rule is a fraction with its name beside it.
//
// A whole derivation is seldom narrow enough for a page. So each display shows as many levels as
// fit, and the premises above those are named D1, D2 and so on, and get displays of their own.
#include "base/source/text.h"
#include "driver/deriving/deriving.h"
#include "driver/messages.h"

#include <string.h>

// Widths are in characters of typewriter type.
enum { PAGE_WIDTH = 76, GAP = 2, MOST_LEVELS = 6, MOST_ROWS = 12 };

typedef struct Part {
    const Inference *root;
    int depth; // how many of its levels are wanted
    int first; // its premises before this one are in an earlier display
} Part;

typedef struct Writer {
    Buffer *out;
    VECTOR(Part) parts;
} Writer;

static const char *symbol_for(int32_t character) {
    switch (character) {
    case 0x00F7: return "\\div";
    case 0x03C0: return "\\pi";
    case 0x2026: return "\\ldots";
    case 0x219D: return "\\hookrightarrow";
    case 0x21A6: return "\\mapsto";
    case 0x21D2: return "\\Rightarrow";
    case 0x2260: return "\\neq";
    case 0x27E8: return "\\langle";
    case 0x27E9: return "\\rangle";
    default: return NULL;
    }
}

// Typewriter type has every ASCII character at its own code. No font has all the others.
static void write_text(Buffer *out, const char *font, const char *text) {
    buffer_printf(out, "\\mbox{\\%s{", font);
    for (size_t at = 0, length = strlen(text); at < length;) {
        int32_t character;
        at += (size_t)text_next_character(text + at, length - at, &character);
        if (symbol_for(character))
            buffer_printf(out, "$%s$", symbol_for(character));
        else if (character < ' ' || character > '~')
            buffer_printf(out, "[U+%04X]", (unsigned)character);
        else if (strchr("\\{}$&#^_%~\"`<>|", character))
            buffer_printf(out, "{\\symbol{%d}}", character);
        else if (character == '-' && text[at] == '-') // which would join into a dash
            buffer_add(out, "{-}");
        else if (character == ' ')
            buffer_add(out, "\\ ");
        else
            buffer_add_char(out, (char)character);
    }
    buffer_add(out, "}}");
}

// The width of an inference with this many levels of bars.
static int width(const Inference *inference, int levels) {
    if (inference->kind != INFERENCE_RULE)
        return width_of(inference->text);
    int below = width_of(inference->text) + 4 + width_of(inference->result), above = 0;
    if (levels == 0)
        return below + (inference->premises.count > 0 ? 0 : width_of(inference->rule));
    FOR_EACH (const Inference *, premise, inference->premises)
        above += width(premise, levels - 1) + GAP;
    return (above > below ? above : below) + width_of(inference->rule);
}

static void write_judgement(Buffer *out, const Inference *inference) {
    write_text(out, "texttt", inference->text);
    buffer_add(out, "\\;");
    write_text(out, "texttt", inference->relation);
    buffer_add(out, "\\;");
    write_text(out, inference->is_unfinished ? "textbf" : "texttt", inference->result);
}

static void write_name(Writer *writer, Part part) {
    buffer_printf(writer->out, "\\mathcal{D}_{%d}", writer->parts.count);
    PUSH(writer->parts, part);
}

static void write_inference(Writer *writer, Part part, int levels);

// Premises that are too wide for one row take several, and too many rows go on in another display.
static void write_premises(Writer *writer, Part part, int levels) {
    buffer_add(writer->out, "\\begin{array}[b]{@{}c@{}}");
    int room = PAGE_WIDTH - width_of(part.root->rule), used = 0, rows = 1;
    for (int i = part.first; i < part.root->premises.count; i++) {
        const Inference *premise = part.root->premises.items[i];
        int needed = width(premise, levels - 1) + GAP;
        if (used > 0 && used + needed > room) {
            buffer_add(writer->out, "\\\\[1ex]");
            used = 0;
            if (rows++ == MOST_ROWS) {
                buffer_add(writer->out, "\\mbox{continued in }");
                write_name(writer, (Part){part.root, part.depth, i});
                break;
            }
        }
        buffer_add(writer->out, used > 0 ? "\\quad\n" : "\n");
        write_inference(writer, (Part){premise, part.depth - 1, 0}, levels - 1);
        used += needed;
    }
    buffer_add(writer->out, "\\end{array}");
}

static void write_inference(Writer *writer, Part part, int levels) {
    Buffer *out = writer->out;
    const Inference *inference = part.root;
    bool has_premises = inference->premises.count > 0;
    if (inference->kind != INFERENCE_RULE) {
        buffer_add(out, inference->kind == INFERENCE_ERROR ? "\\mbox{\\textbf{error: }}" : "");
        write_text(out, "texttt", inference->text);
    } else if (has_premises && levels == 0) {
        buffer_add(out, "\\begin{array}[b]{@{}c@{}}");
        if (part.depth > 1)
            write_name(writer, part);
        else
            buffer_add(out, "\\vdots");
        buffer_add(out, "\\\\");
        write_judgement(out, inference);
        buffer_add(out, "\\end{array}");
    } else {
        buffer_add(out, "\\ladderrule{");
        write_text(out, "texttt", inference->rule);
        buffer_add(out, "}{");
        if (has_premises && part.depth > 1)
            write_premises(writer, part, levels);
        else if (has_premises)
            buffer_add(out, "\\vdots");
        buffer_add(out, "}{");
        write_judgement(out, inference);
        buffer_add(out, "}");
    }
}

static int levels_that_fit(Part part) {
    int levels = 1;
    while (levels < MOST_LEVELS && width(part.root, levels + 1) <= PAGE_WIDTH)
        levels++;
    return levels;
}

void write_derivation_latex(Buffer *out, Derived derived, int depth) {
    buffer_add(out,
               "% Use \\input to put this in a document. It needs no package.\n"
               "% \\ladderrule{name}{premises}{conclusion}; define it first for another look.\n"
               "\\providecommand{\\ladderrule}[3]{\\displaystyle\\frac{#2}{#3}\\,\\mbox{"
               "\\scriptsize #1}}\n"
               "\\begingroup\\footnotesize\n");
    Writer writer = {.out = out};
    if (derived.root)
        PUSH(writer.parts, (Part){derived.root, depth, 0});
    FOR_EACH (Part, part, writer.parts) {
        buffer_add(out, "\\[");
        if (part_index > 0)
            buffer_printf(out, "\\mathcal{D}_{%d}\\colon\\ ", part_index);
        write_inference(&writer, part, levels_that_fit(part));
        buffer_add(out, "\\]\n");
    }
    if (derived.notice)
        buffer_printf(out, "%s\n", derived.notice);
    buffer_add(out, "\\par\\endgroup\n");
}
