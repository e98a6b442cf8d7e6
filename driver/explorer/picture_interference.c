// Pictures of register allocation: the interference graph as it is first built, before any merging
// or spilling, with each temporary in the colour of the register that the allocator then gave it.
#include "driver/explorer/picture.h"
#include "stages/1-bella/interference.h"

enum { MOST_TEMPORARIES = 80, MOST_CODE_LINES = 500 };

// Near the golden angle, so hues that are given out together are far apart. It is prime to 360, so
// no two registers share one.
enum { HUE_STEP = 137, FIRST_HUE = 205 };

typedef struct Colouring {
    Picture *picture;
    Graph first, last;
    TempSet kept;  // the temporaries that are still in the code when it has been coloured
    TempSet shown; // a member's index is its box
    int *line_of;  // the first source line that writes each temporary
    int hues[REGISTER_COUNT], hue_count;
} Colouring;

static void list_code(Colouring *colouring, const Exploration *exploration,
                      const Function *function) {
    Phrases *code = &colouring->picture->code;
    FOR_EACH (Block *, block, function->blocks) {
        PUSH(*code, (Phrase){arena_format("b%d:", block->id), STYLE_WEAK, 0});
        FOR_EACH (Instruction *, instruction, block->instructions) {
            int line = explored_line(exploration, instruction->span);
            Temp result = instruction->result;
            if (result != NO_TEMP && !is_register(result) && !colouring->line_of[result])
                colouring->line_of[result] = line;
            const char *text = ir_instruction_text(function, block, instruction);
            PUSH(*code, (Phrase){arena_format("  %s", text), STYLE_PLAIN, line});
        }
    }
    if (code->count > MOST_CODE_LINES) {
        code->count = MOST_CODE_LINES;
        PUSH(*code, (Phrase){arena_format("Cut after %d lines.", MOST_CODE_LINES), STYLE_WEAK, 0});
    }
}

// NO_TEMP if it was spilled.
static Temp register_given(const Colouring *colouring, Temp temp) {
    if (!is_register(temp) && !temp_set_has(&colouring->kept, temp))
        return NO_TEMP;
    return colouring->last.vertices[representative(&colouring->last, temp)].colour;
}

static int hue_of(Colouring *colouring, Temp given) {
    if (!colouring->hues[given])
        colouring->hues[given] = 1 + (FIRST_HUE + HUE_STEP * colouring->hue_count++) % 360;
    return colouring->hues[given];
}

static void draw_vertex(Colouring *colouring, Temp temp) {
    Picture *picture = colouring->picture;
    const Function *function = colouring->first.function;
    Temp given = register_given(colouring, temp);
    Style style = given == NO_TEMP ? STYLE_ALARM : is_register(temp) ? STYLE_FIXED : STYLE_PLAIN;
    int box = picture_box(picture, style, colouring->line_of[temp]);
    temp_set_add(&colouring->shown, temp);
    if (!is_register(temp))
        picture_text(picture, box, STYLE_PLAIN, temp_name(function, temp));
    picture_text(picture, box, STYLE_STRONG,
                 given == NO_TEMP ? "spill" : temp_name(function, given));
    if (given != NO_TEMP)
        picture->boxes.items[box].hue = hue_of(colouring, given);
}

// The temporaries in order, and then the registers that they are moved to or from.
static void draw_vertices(Colouring *colouring) {
    const Graph *graph = &colouring->first;
    TempSet mentioned = temp_set_new(graph->function);
    temp_set_assign(&mentioned, graph->temps);
    for (Temp temp = REGISTER_COUNT; temp < temp_count(graph->function); temp++)
        if (temp_set_has(&mentioned, temp) && colouring->shown.members.count < MOST_TEMPORARIES)
            draw_vertex(colouring, temp);
    Temps temps = temp_set_list(&colouring->shown);
    FOR_EACH (Temp, temp, temps)
        FOR_EACH (Temp, related, graph->vertices[temp].move_related)
            if (is_register(related) && !temp_set_has(&colouring->shown, related))
                draw_vertex(colouring, related);
    if (temps.count < graph->temps.count)
        colouring->picture->cut =
            arena_format("Cut after %d of %d temporaries.", temps.count, graph->temps.count);
}

static bool is_among(Temps temps, Temp wanted) {
    FOR_EACH (Temp, temp, temps)
        if (temp == wanted)
            return true;
    return false;
}

// A register of the other class is forbidden too, but that is not interference.
static bool interferes(const Graph *graph, Temp temp, Temp other) {
    if (!is_register(other))
        return is_among(graph->vertices[temp].neighbours, other);
    bool is_float = temp_kind(graph->function, temp) == KIND_FLOAT;
    return register_in(graph->vertices[temp].forbidden, other) &&
           register_in(FLOAT_REGISTERS, other) == is_float;
}

static void draw_edges(const Colouring *colouring, int from, int to) {
    Temp temp = colouring->shown.members.items[from], other = colouring->shown.members.items[to];
    if (interferes(&colouring->first, temp, other))
        picture_link(colouring->picture, from, to, STYLE_PLAIN, "");
    if (!is_among(colouring->first.vertices[temp].move_related, other))
        return;
    Temp given = register_given(colouring, temp);
    bool vanishes = given != NO_TEMP && given == register_given(colouring, other);
    bool is_merged = vanishes && representative(&colouring->last, temp) ==
                                     representative(&colouring->last, other);
    Style style = is_merged ? STYLE_STRONG : vanishes ? STYLE_NOTE : STYLE_WEAK;
    picture_link(colouring->picture, from, to, style, "");
}

static void draw_function(Picture *picture, const Exploration *exploration, Function *function) {
    picture->caption =
        "Solid lines join those that cannot share a register. Dashed lines are moves: "
        "thick blue if coalesced, thin blue if the ends got one register anyway, orange if "
        "the move stays. Squares are machine registers.";
    Colouring colouring = {.picture = picture, .line_of = SCRATCH_ARRAY(int, temp_count(function))};
    list_code(&colouring, exploration, function);
    compute_liveness(function);
    colouring.first = build_interference(function, temp_count(function));
    colouring.last = colour_with_spilling(function);
    colouring.shown = temp_set_new(function);
    colouring.kept = temp_set_new(function);
    temp_set_assign(&colouring.kept, colouring.last.temps);

    draw_vertices(&colouring);
    FOR_EACH (Temp, temp, colouring.shown.members)
        for (int to = temp_index + 1; to < picture->boxes.count && !is_register(temp); to++)
            draw_edges(&colouring, temp_index, to);
    scratch_release();
}

void draw_interference(Gallery *gallery) {
    Program program = program_before(gallery->exploration, "allocate");
    draw_functions(gallery, program.ir, LAYOUT_NETWORK, draw_function);
}
