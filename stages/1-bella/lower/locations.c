// A top-level variable that a function uses must be in memory. The others can be temporaries of
// `main`, which lets the allocator keep them in registers.
#include "stages/1-bella/lower/locations.h"

#include "base/tree/children.h"

// More temporaries than this would not fit in the registers, and would only slow the back end.
enum { MOST_TOP_LEVEL_TEMPORARIES = 40 };

typedef struct Usage {
    bool is_declared, in_function, in_loop;
} Usage;

typedef struct Survey {
    Builder *builder;
    VariableLocations locations;
    Usage *usage; // indexed by Variable.id
    VECTOR(Variable *) top_level;
    int function_depth, loop_depth;
} Survey;

static void note_declaration(Survey *survey, Node *let) {
    Variable *variable = variable_of(let);
    if (let_value(let)->kind == NODE_FUNCTION) {
        Name symbol = build_symbol(survey->builder, variable->name);
        survey->locations.by_id[variable->id] = (VariableLocation){IN_CODE, .symbol = symbol};
        PUSH(survey->locations.functions, let);
    } else if (variable->is_top_level && !survey->usage[variable->id].is_declared) {
        survey->usage[variable->id].is_declared = true;
        PUSH(survey->top_level, variable);
    }
}

static void survey_node(Node *node, void *context) {
    Survey *survey = context;
    if (node->kind == NODE_LET)
        note_declaration(survey, node);
    if (node->kind == NODE_NAME) {
        survey->usage[node->variable->id].in_function |= survey->function_depth > 0;
        survey->usage[node->variable->id].in_loop |= survey->loop_depth > 0;
    }
    survey->function_depth += node->kind == NODE_FUNCTION;
    survey->loop_depth += node->kind == NODE_WHILE;
    ast_visit_kids(node, survey_node, survey);
    survey->function_depth -= node->kind == NODE_FUNCTION;
    survey->loop_depth -= node->kind == NODE_WHILE;
}

VariableLocations find_variable_locations(Builder *builder, Node *program) {
    Survey survey = {.builder = builder,
                     .locations.by_id = NEW_ARRAY(VariableLocation, variable_count()),
                     .usage = NEW_ARRAY(Usage, variable_count())};
    survey_node(program, &survey);

    // If there are too many, those that a loop uses have first claim.
    bool all_fit = survey.top_level.count <= MOST_TOP_LEVEL_TEMPORARIES;
    int room = MOST_TOP_LEVEL_TEMPORARIES;
    FOR_EACH (Variable *, variable, survey.top_level) {
        Usage usage = survey.usage[variable->id];
        if (!usage.in_function && (all_fit || usage.in_loop) && room-- > 0)
            continue;
        Data *cell = ir_new_data(builder->program, build_symbol(builder, variable->name));
        PUSH(cell->words, (DataWord){0});
        survey.locations.by_id[variable->id] =
            (VariableLocation){IN_GLOBAL, .symbol = cell->symbol};
        PUSH(survey.locations.globals, variable);
    }
    return survey.locations;
}
