// What the files of the `layout` pass share.
#pragma once

#include "base/exact/layout.h"
#include "stages/5-bitc/usage.h"

// The eighth argument register is kept for a closure.
enum { MOST_DIRECT_ARGUMENTS = 7 };

enum { BITS_IN_BYTE = 8, BYTES_IN_WORD = 8, BITS_IN_WORD = 64 };

static inline int64_t whole_words(int64_t bytes) {
    return (bytes + BYTES_IN_WORD - 1) / BYTES_IN_WORD * BYTES_IN_WORD;
}

// One of the scalars in a small aggregate.
typedef struct Component {
    int64_t offset;
    Type *type;
    Variable *variable; // that holds it, if any
} Component;

typedef VECTOR(Component) Components;

// Where a value lies: in `object`, at `index` + `offset`. Its nodes are atoms, which can be used
// again and again, and always give the same value. There are two exceptions: a vector's length is a
// load, and the transfer area is not named until `hold_object`.
typedef struct Place {
    Node *object;
    Node *index; // in bytes; NULL if the offset is all there is
    int64_t offset;
    Type *type;
    Bits field;   // of a bitfield, within the unit at that offset; otherwise its width is 0
    Node *length; // of a row of items that starts here
    Components components; // if there are any, the offset is among them, and there is no object
} Place;

// What is wanted of an expression. FOR_EFFECT and INTO_PLACE give a word that means nothing.
typedef struct Goal {
    enum { AS_VALUE, AS_TEST, FOR_EFFECT, INTO_PLACE } wish;
    Place place;
} Goal;

// The function that is being translated.
typedef struct Activation {
    Node *block; // the steps so far, of the innermost block
    Variable *frame;
    PointerMap *frame_map; // it grows with each variable that needs room
} Activation;

typedef struct Translator {
    Activation current;
    Span span; // for new nodes
    Map usages;
    Map places;    // a Variable that is not in a register -> its Place
    Map literals;  // a Variable that always has one value -> that WORD or FLOAT
    Map goals;     // a label -> the Goal of its LABELLED
    Map maps;      // a Type -> its PointerMap
    Map constants; // a string's Buffer, or a LegLayout -> its Constant
} Translator;

// ---- layout.c ----

// Adds steps to the current block, and gives the expression that must come straight after them.
Node *translate(Translator *translator, Node *node, Goal goal);

// The same, as one expression that holds its own steps.
Node *translate_apart(Translator *translator, Node *node, Goal goal);

// For the checker, since no types are left in the tree. NULL for the map of a frame.
Type *type_described_by(const PointerMap *map);

static inline Goal into(Place place) {
    return (Goal){INTO_PLACE, place};
}

#define VALUE_GOAL ((Goal){.wish = AS_VALUE})

// ---- layout/words.c: small parts of the core, with constants folded ----

Kind kind_for(Type *type);

// For a reference of which nothing more need be known.
Type *any_reference_type(void);

Node *raw_word(const Translator *translator, int64_t value);
Node *raw_zero(const Translator *translator, Type *type); // null, 0.0 or 0, to suit the type
Node *raw_binary(Primitive primitive, Node *left, Node *right);
Node *raw_with(Primitive primitive, Node *left, int64_t right); // the same, with a constant

// Keeps so many low bits of the word, and fills the rest with their sign or with zeros.
Node *raw_extend(Node *word, int64_t bits, bool is_signed);

Node *raw_if(Node *test, Node *yes, Node *no);
Node *raw_not(Node *test);

// Adds a step to the current block, unless it would do nothing.
void add_step(Translator *translator, Node *step);

// Gives an atom for the value, naming it first if it is not one.
Node *make_atom(Translator *translator, Node *value, Kind kind, const char *name);
Node *use_atom(const Translator *translator, const Node *atom);

// ---- layout_maps.c ----

const PointerMap *pointer_map(Translator *translator, Type *type);

// Makes room for a value at the end of a map, and gives its offset there.
int64_t extend_map(Translator *translator, PointerMap *map, Type *type);

// Records an error at the first value that is too large, and gives whether there was none.
bool check_sizes(Node *node);

// ---- layout_places.c ----

Place contents_place(Node *object, Type *type);
Place bits_place(Place whole, Bits bits, Type *type);
Place mark_place(Place whole, Mark mark);
Node *place_offset(const Translator *translator, Place place);
Place find_place(Translator *translator, Node *location);

// The same, but a reference stands for what it leads to, as it does under a MEMBER.
Place find_whole(Translator *translator, Node *operand);

// The first item of an array, an ArrayRef or a vector, with their number.
Place find_items(Translator *translator, Node *sequence);

// The transfer area takes instructions to find, so it is named if it is to be used often.
Place hold_object(Translator *translator, Place place);

Node *load_place(const Translator *translator, Place place);
void store_place(Translator *translator, Place place, Node *value);
void copy_place(Translator *translator, Place to, Place from);
void clear_place(Translator *translator, Place place);

// ---- layout/components.c ----

// There are none unless the type is an aggregate that registers can hold.
Components components_of_type(Type *type);

// Each gives a place with a new variable for each component. The second also declares them.
Place place_in_components(Type *type, const char *name, Span span);
Place declare_components(Translator *translator, Type *type, const char *name);

Place component_place(Place whole, Component component);
Node *use_component(const Translator *translator, Place place);

// ---- layout_variables.c ----

void give_kinds(Node *node, void *context); // the context is the Translator
bool is_in_register(Translator *translator, const Variable *variable);
bool is_in_components(Translator *translator, const Variable *variable);
void keep_at(Translator *translator, const Variable *variable, Place place);
Place frame_place(Translator *translator, Type *type);
Place variable_place(Translator *translator, Variable *variable);
Node *read_variable(Translator *translator, Variable *variable);
void translate_let(Translator *translator, Node *let);
void translate_set(Translator *translator, Node *set);

// Between these two, variables get their room in a new frame. `kind` is FRAME or NEW.
void open_frame(Translator *translator, const char *name);
Node *close_frame(Translator *translator, NodeKind kind, Node *body);

// ---- layout_data.c and layout/constants.c ----

bool is_null_or_reference(Type *type);
void put_value(Translator *translator, Place place, Node *value);
void build_aggregate(Translator *translator, Place place, Node *node);
Node *new_object(Translator *translator, Type *contents, Node *length);
Node *translate_allocation(Translator *translator, Node *node);
Node *translate_leg_test(Translator *translator, Node *member);
Node *translate_literal(Translator *translator, const Node *node);

// ---- layout_arithmetic.c ----

bool is_system_primitive(Primitive primitive);
bool is_typed_comparison(const Node *node);
Node *translate_comparison(Translator *translator, Node *node);
Node *translate_primitive(Translator *translator, Node *node);

// ---- layout_calls.c ----

Node *translate_function(Translator *translator, Node *function, const char *name);
Node *translate_call(Translator *translator, Node *call, Goal goal);

// Sets `is_tail` on each LEAVE of a core tree.
void mark_tail_leaves(Node *program);
