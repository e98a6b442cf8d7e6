// BitC's variables. Each is a location, which every closure made in its scope shares.
//
// Types are passed as the program runs. A polymorphic variable holds its declaration, and the first
// use at some concrete types evaluates that, with those for its type parameters. A method is the
// function of the instance that those types choose.
#include "base/exact/classes.h"
#include "base/tree/children.h"
#include "semantics/bitc/rules.h"
#include "semantics/common/heap.h"

typedef struct Binding {
    const void *key; // a Variable; in a declaration's values, the `concrete_key` of some types
    Datum value;
    struct Binding *outer;
} Binding;

typedef struct Declaration {
    const Node *value;
    Surroundings around;
    Binding *values; // so far
} Declaration;

// There is one for each substitution, so what follows from that is worked out once.
typedef struct TypeContext {
    Substitution substitution;
    Map models;   // Node -> Datum
    Map meanings; // a NAME that is polymorphic -> Meaning
    Map inner;    // Scheme -> (`concrete_key` -> TypeContext)
} TypeContext;

typedef struct Meaning {
    Use use;
    Type *key;
    Location location; // once it is known, if the variable is top-level
} Meaning;

// ---- Types ----

Surroundings bitc_outermost(void) {
    return (Surroundings){NULL, NEW(TypeContext)};
}

Type *bitc_concrete(Type *type, Surroundings around) {
    return concrete_type(type, &around.types->substitution);
}

Datum bitc_model(const Node *node, Surroundings around) {
    Datum *model = map_get(&around.types->models, node);
    if (!model) {
        map_put(&around.types->models, node, model = NEW(Datum));
        *model = datum_of_type(bitc_concrete(node->type, around));
    }
    return *model;
}

static TypeContext *context_for(TypeContext *outer, const Meaning *meaning) {
    const Scheme *scheme = meaning->use.variable->scheme;
    Map *contexts = map_get(&outer->inner, scheme);
    if (!contexts)
        map_put(&outer->inner, scheme, contexts = NEW(Map));
    TypeContext *context = map_get(contexts, meaning->key);
    if (!context) {
        map_put(contexts, meaning->key, context = NEW(TypeContext));
        context->substitution =
            (Substitution){scheme->parameters, meaning->use.type_arguments, &outer->substitution};
    }
    return context;
}

static Meaning *work_out_meaning(Evaluation *evaluation, const Node *name, TypeContext *types) {
    Use use = {name->variable, concrete_types(*name->type_arguments, &types->substitution)};
    FOR_EACH (Type *, type, use.type_arguments)
        if (concrete_depth(type) > DEEPEST_CONCRETE_TYPE)
            run_error(evaluation->run, name->span, "`%s` is used at ever larger types",
                      name->variable->name);
    if (use.variable->class)
        use = choose_method(use.variable, use.type_arguments);
    if (!use.variable)
        run_error(evaluation->run, name->span, "`%s` has no instance for these types",
                  name->variable->name);
    Meaning *meaning = NEW(Meaning);
    *meaning = (Meaning){.use = use, .key = concrete_key(use.type_arguments)};
    map_put(&types->meanings, name, meaning);
    return meaning;
}

// ---- Bindings ----

static Binding *binding_new(const void *key, Datum value, Binding *outer) {
    Binding *binding = heap_take(sizeof(Binding));
    *binding = (Binding){key, value, outer};
    return binding;
}

static Binding *binding_for(const void *key, Binding *binding) {
    while (binding && binding->key != key)
        binding = binding->outer;
    return binding;
}

static Location location_in(Binding *binding) {
    return (Location){&binding->value, binding, 0};
}

static Location location_of(Evaluation *evaluation, const Variable *variable, const Node *at,
                            Surroundings around) {
    if (variable->is_top_level)
        return (Location){&evaluation->top_level[variable->id], evaluation->top_level, 0};
    Binding *binding = binding_for(variable, around.bindings);
    if (!binding)
        run_fault(evaluation->run, at->span, "`%s` is not in scope", variable->name);
    return binding->value.sort == DATUM_ALIAS ? *binding->value.alias : location_in(binding);
}

static void note(Evaluation *evaluation, const Variable *variable, Datum value) {
    if (notes_binding(evaluation->run, variable) && value.sort != DATUM_UNDEFINED)
        note_binding(evaluation->run, variable, bitc_sketch(evaluation, value));
}

Surroundings bitc_bind(Evaluation *evaluation, Surroundings around, const Variable *variable,
                       Datum value) {
    note(evaluation, variable, value);
    if (variable->is_top_level)
        evaluation->top_level[variable->id] = value;
    else
        around.bindings = binding_new(variable, value, around.bindings);
    return around;
}

Datum *bitc_constant(Evaluation *evaluation, const void *key) {
    Binding *binding = map_get(&evaluation->constants, key);
    if (!binding) {
        binding = binding_new(key, (Datum){0}, evaluation->all_constants);
        map_put(&evaluation->constants, key, evaluation->all_constants = binding);
    }
    return &binding->value;
}

// ---- Declarations and uses ----

static Datum declared_value(Evaluation *evaluation, const Node *let, Surroundings around) {
    if (!is_polymorphic(variable_of(let)))
        return bitc_value_of(evaluation, let_value(let), around);
    Declaration *declaration = heap_take(sizeof(Declaration));
    *declaration = (Declaration){let_value(let), around, NULL};
    return (Datum){DATUM_DECLARATION, .declaration = declaration};
}

Datum bitc_declare(Evaluation *evaluation, const Node *declaration, Surroundings *around) {
    if (declaration->kind == NODE_LET) {
        Datum value = declared_value(evaluation, declaration, *around);
        if (is_abrupt(value))
            return value;
        *around = bitc_bind(evaluation, *around, variable_of(declaration), value);
        return UNIT_DATUM;
    }
    FOR_EACH (const Node *, let, declaration->kids)
        *around = bitc_bind(evaluation, *around, variable_of(let), (Datum){0});
    FOR_EACH (const Node *, let, declaration->kids) {
        Datum function = declared_value(evaluation, let, *around);
        *location_of(evaluation, variable_of(let), let, *around).place = function;
        note(evaluation, variable_of(let), function);
    }
    return UNIT_DATUM;
}

static Location specialise(Evaluation *evaluation, const Meaning *meaning, const Node *name,
                           Surroundings around) {
    Location held = location_of(evaluation, meaning->use.variable, name, around);
    if (held.place->sort != DATUM_DECLARATION)
        return held;
    Declaration *declaration = held.place->declaration;
    Binding *known = binding_for(meaning->key, declaration->values);
    if (known)
        return location_in(known);
    Surroundings inside = {declaration->around.bindings,
                           context_for(declaration->around.types, meaning)};
    Datum value = bitc_value_of(evaluation, declaration->value, inside);
    if (is_abrupt(value))
        run_error(evaluation->run, name->span, "working out `%s` threw an exception",
                  name->variable->name);
    declaration->values = binding_new(meaning->key, value, declaration->values);
    return location_in(declaration->values);
}

Location bitc_variable(Evaluation *evaluation, const Node *name, Surroundings around) {
    if (!is_polymorphic(name->variable))
        return location_of(evaluation, name->variable, name, around);
    Meaning *meaning = map_get(&around.types->meanings, name);
    if (!meaning)
        meaning = work_out_meaning(evaluation, name, around.types);
    if (meaning->location.place)
        return meaning->location;
    Location location = specialise(evaluation, meaning, name, around);
    if (meaning->use.variable->is_top_level)
        meaning->location = location;
    return location;
}
