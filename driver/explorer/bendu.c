// Stage 4's pictures: the decision tree of each match.
#include "base/tree/data_children.h"
#include "driver/explorer/picture.h"
#include "stages/4-bendu/decision_tree.h"

enum { LONGEST_SUBJECT = 16, LONGEST_EXCERPT = 28, MOST_BINDINGS = 6 };

typedef struct Sketch {
    Gallery *gallery;
    Picture *picture;
    const Node *match;
    Part subject;
    Map names; // Part -> what the picture calls it
} Sketch;

static const char *excerpt(const Node *node, int most_characters) {
    return abridge(node->span.source ? span_text(node->span) : ast_label(node), most_characters);
}

static int add_box(const Sketch *sketch, Style style, const Node *origin, const char *text) {
    int line = explored_line(sketch->gallery->exploration, origin->span);
    int box = picture_box(sketch->picture, style, line);
    picture_text(sketch->picture, box, STYLE_STRONG, text);
    return box;
}

// Fields are called t.1, t.2 and so on, but those of `match (a, b)` are just a and b.
static void name_fields(Sketch *sketch, const Part *part, const Case *outcome) {
    const char *whole = map_get(&sketch->names, part);
    const Node *subject = match_subject(sketch->match);
    bool is_spelt_out = part == &sketch->subject && subject->kind == NODE_CONSTRUCT &&
                        subject->shape->kind == SHAPE_TUPLE;
    FOR_EACH (Part *, field, outcome->fields) {
        const char *name;
        if (is_spelt_out)
            name = excerpt(kid(subject, field_index), LONGEST_SUBJECT);
        else if (outcome->head->kind == NODE_RECORD)
            name = arena_format("%s.%s", whole, kid(outcome->head, field_index)->name);
        else if (outcome->head->kind == NODE_ARRAY)
            name = arena_format("%s[%d]", whole, field_index);
        else
            name = arena_format("%s.%d", whole, field_index + 1);
        map_put(&sketch->names, field, (void *)name);
    }
}

static const char *head_label(const Node *head) {
    switch (head->kind) {
    case NODE_ARRAY: return arena_format("length %d", head->kids.count);
    case NODE_BOOLEAN: return head_key(head);
    default: return ast_label(head);
    }
}

static void draw_decision(Sketch *sketch, const Decision *decision, int parent, const char *label);

static void draw_test(Sketch *sketch, const Decision *test, int parent, const char *label) {
    // A tuple, say, has only one form, so it is taken apart with no test.
    bool is_certain = test->cases.count == 1 && !test->otherwise;
    int box = parent;
    if (!is_certain) {
        const char *name = map_get(&sketch->names, test->part);
        box = add_box(sketch, STYLE_PLAIN, test->cases.items[0].head, arena_format("%s ?", name));
        picture_link(sketch->picture, parent, box, STYLE_PLAIN, label);
    }
    FOR_EACH (Case, outcome, test->cases) {
        name_fields(sketch, test->part, &outcome);
        draw_decision(sketch, outcome.next, box, is_certain ? label : head_label(outcome.head));
    }
    draw_decision(sketch, test->otherwise, box, "else");
}

static void add_bindings(const Sketch *sketch, int box, PatternBindings bindings) {
    for (int i = 0; i < bindings.count && i < MOST_BINDINGS; i++) {
        const char *part = map_get(&sketch->names, bindings.items[i].part);
        picture_text(sketch->picture, box, STYLE_NOTE,
                     arena_format("%s = %s", bindings.items[i].variable->name, part));
    }
    if (bindings.count > MOST_BINDINGS)
        picture_text(sketch->picture, box, STYLE_NOTE,
                     arena_format("… %d more", bindings.count - MOST_BINDINGS));
}

static void draw_arm(Sketch *sketch, const Decision *choice, int parent, const char *label) {
    const Node *arm = kid(sketch->match, choice->arm);
    if (choice->otherwise) {
        const char *guard = arena_format("if %s", excerpt(kid(arm, 1), LONGEST_EXCERPT));
        int test = add_box(sketch, STYLE_PLAIN, kid(arm, 1), guard);
        add_bindings(sketch, test, choice->bindings);
        picture_link(sketch->picture, parent, test, STYLE_PLAIN, label);
        parent = test, label = "True";
    }
    int box = add_box(sketch, STYLE_STRONG, arm, arena_format("arm %d", choice->arm));
    if (!choice->otherwise)
        add_bindings(sketch, box, choice->bindings);
    picture_text(sketch->picture, box, STYLE_PLAIN, excerpt(arm_body(arm), LONGEST_EXCERPT));
    picture_link(sketch->picture, parent, box, STYLE_PLAIN, label);
    draw_decision(sketch, choice->otherwise, parent, "False");
}

static void draw_decision(Sketch *sketch, const Decision *decision, int parent, const char *label) {
    if (!decision || sketch->picture->cut)
        return;
    switch (decision->action) {
    case TEST_PART: draw_test(sketch, decision, parent, label); break;
    case CHOOSE_ARM: draw_arm(sketch, decision, parent, label); break;
    case NO_ARM:
        picture_link(sketch->picture, parent,
                     add_box(sketch, STYLE_ALARM, sketch->match, "no match"), STYLE_PLAIN, label);
        break;
    }
}

static void draw_match(Gallery *gallery, const char *declaration, const Node *match) {
    Picture *picture = picture_new(gallery, declaration, match->span, LAYOUT_TREE);
    if (!picture)
        return;
    picture->caption = "How a match finds its arm. No path tests a part twice. "
                       "t.1 is the first field of t.";
    Sketch sketch = {.gallery = gallery, .picture = picture, .match = match};
    map_put(&sketch.names, &sketch.subject, (void *)excerpt(match_subject(match), LONGEST_SUBJECT));
    draw_decision(&sketch, build_decision_tree(match, &sketch.subject), NO_BOX, "");
}

typedef struct Search {
    Gallery *gallery;
    const char *declaration;
} Search;

static void find_matches(Node *node, void *context) {
    const Search *search = context;
    if (node->kind == NODE_MATCH)
        draw_match(search->gallery, search->declaration, node);
    ast_visit_kids(node, find_matches, context);
}

static void draw_decision_trees(Gallery *gallery) {
    Node *tree = program_before(gallery->exploration, "decide").tree;
    Nodes declarations = own_declarations(gallery->exploration, tree);
    FOR_EACH (Node *, declaration, declarations)
        find_matches(declaration, &(Search){gallery, declaration_name(declaration)});
}

const PictureKind BENDU_PICTURES[] = {{"decisions", "Decision trees", draw_decision_trees}, {0}};
