// The types of binders, lets and proclamations. infer/values.c says which lets may be polymorphic.
#include "base/exact/children.h"
#include "stages/2-v/generalise.h"
#include "stages/5-bitc/infer/infer.h"
#include "stages/5-bitc/notation.h"

Expected declare_binder(Typing *typing, Node **binder, Type *unless_annotated) {
    Node *written = (*binder)->kind == NODE_ANNOTATED ? annotated_type(*binder) : NULL;
    Cell cell = written ? written_parameter(typing, written)
                        : (Cell){new_mutability(typing), unless_annotated};
    if (!cell.type)
        cell.type = new_variable(&typing->core);
    *binder = without_annotation(*binder);
    Variable *variable = (*binder)->variable;
    (*binder)->type = cell.type;
    variable->is_alias = form_of(cell.type) == IS_BY_REF;
    if (variable->is_alias)
        cell = cell_in(cell.type);
    variable->type = cell.type;
    map_put(&typing->mutabilities, variable, cell.mutability);
    if (!written)
        return like_node(*binder, "this variable");
    check_size(typing, cell.type, written->span);
    return (Expected){(*binder)->type, BECAUSE_OF_ANNOTATION, written, NULL};
}

// Later uses cannot make a top-level variable mutable: its own declaration must say so.
static Expected declare_let(Typing *typing, Node *let) {
    bool is_inferred = let_binder(let)->kind == NODE_BINDER;
    Expected expected = declare_binder(typing, &let->kids.items[0], NULL);
    Variable *variable = variable_of(let);
    if (variable->is_alias)
        type_error(typing, let->span, "`ByRef` can only be the type of a parameter");
    if (is_inferred && variable->is_top_level && !says_mutable(let_value(let)))
        map_put(&typing->mutabilities, variable, immutable_mark());
    if (let_value(let)->kind == NODE_FUNCTION) {
        require_type(&typing->core, let_value(let), signature_of(typing, let_value(let), expected),
                     expected);
        if (!let->span.source->is_library)
            map_put(&typing->core.functions, variable, let_value(let));
    }
    return expected;
}

Constraints check_against(Typing *typing, Node *let, const Variable *declared, Types *arguments,
                          Constraints *given) {
    Types parameters = {0};
    FOR_EACH (Type *, parameter, declared->scheme->parameters) {
        PUSH(parameters, parameter);
        if (parameter_index < arguments->count)
            continue;
        PUSH(*arguments, new_variable(&typing->core));
        LAST(*arguments)->is_rigid = true;
        LAST(*arguments)->name = type_find(parameter)->name;
    }
    int count = parameters.count, first_pending = typing->pending.count;
    FOR_EACH (const Constraint *, constraint, declared->scheme->constraints)
        PUSH(*given, substituted(typing, constraint, &parameters, arguments));
    FOR_EACH (const Constraint *, constraint, *given)
        if (constraint->class->dependencies.count)
            require(typing, new_constraint(constraint->class, constraint->arguments, let->span));
    Node *origin =
        ast_leaf(NODE_BINDER, declared->span.source->is_library ? let->span : declared->span);
    origin->type = substitute(typing, declared->type, &parameters, arguments);
    arguments->count = count;

    Expected expected = like_node(origin, arena_format("as it is declared, `%s`", declared->name));
    if (let_binder(let)->kind == NODE_ANNOTATED)
        require_type(&typing->core, let_binder(let),
                     written_cell(typing, annotated_type(let_binder(let))).type, expected);
    let->kids.items[0] = without_annotation(let_binder(let));
    let_binder(let)->type = infer(&typing->core, let_value(let), expected);
    improve(typing);

    Types rigid = {0};
    FOR_EACH (Type *, argument, *arguments)
        collect_variables(argument, &rigid);
    return take_constraints(typing, rigid, first_pending);
}

// Uses have relied on the proclaimed type already, so the value may ask for nothing more.
static void infer_proclaimed(Typing *typing, Node *let, Variable *variable) {
    Types arguments = {0};
    Constraints given = {0};
    Constraints wanted = check_against(typing, let, variable, &arguments, &given);
    FOR_EACH (const Constraint *, constraint, wanted) {
        TypeWriter writer = {.notation = &BITC_TYPE_NOTATION, .most_parts = MOST_PARTS_IN_MESSAGE};
        if (!is_entailed(typing, constraint, given))
            type_error(typing, constraint->span,
                       "this needs `%s`, which `%s` is not proclaimed with",
                       constraint_text(&writer, constraint), variable->name)
                ->hint = "add it to a `forall` in the proclaimed type";
    }
    if (arguments.count && !may_be_polymorphic(let))
        type_error(typing, let->span, "`%s` is proclaimed polymorphic, so it must be a plain value",
                   variable->name);
    FOR_EACH (Type *, argument, arguments)
        argument->link = variable->scheme->parameters.items[argument_index];
}

static void generalise_lets(Typing *typing, Nodes lets, Scheme *scheme, int first_pending) {
    Types types = {0};
    FOR_EACH (Node *, let, lets)
        PUSH(types, variable_of(let)->type);
    generalise_scheme(typing, scheme, types, first_pending);
    FOR_EACH (Node *, let, lets)
        variable_of(let)->scheme = scheme->parameters.count ? scheme : NULL;
}

void infer_bindings(Typing *typing, Node *declaration, Nodes constraints) {
    Nodes lets = lets_of(declaration);
    Variable *first = without_annotation(let_binder(lets.items[0]))->variable;
    bool is_polymorphic = true, are_functions = true;
    FOR_EACH (Node *, let, lets) {
        is_polymorphic &= may_be_polymorphic(let);
        are_functions &= let_value(let)->kind == NODE_FUNCTION;
        let->type = type_unit();
    }
    declaration->type = type_unit();
    int first_pending = typing->pending.count;
    typing->core.level += is_polymorphic;
    bool has_own_names = first->is_top_level || are_functions;
    int outer_level = has_own_names ? open_type_scope(typing) : 0;

    Scheme *scheme = is_polymorphic ? NEW(Scheme) : NULL;
    bool is_proclaimed = map_get(&typing->proclaimed, first);
    if (is_proclaimed) {
        infer_proclaimed(typing, lets.items[0], first);
    } else {
        Expected *expected = NEW_ARRAY(Expected, lets.count);
        FOR_EACH (Node *, constraint, constraints)
            require(typing, written_constraint(typing, constraint));
        FOR_EACH (Node *, let, lets) {
            expected[let_index] = declare_let(typing, let);
            variable_of(let)->scheme = scheme;
        }
        FOR_EACH (Node *, let, lets)
            infer_argument(typing, &let->kids.items[1], expected[let_index]);
        improve(typing);
    }

    if (has_own_names)
        close_type_scope(typing, outer_level);
    typing->core.level -= is_polymorphic;
    if (is_proclaimed && type_find(map_get(&typing->mutabilities, first)) == mutable_mark())
        *declaration = *lets.items[0];
    if (is_polymorphic && !is_proclaimed)
        generalise_lets(typing, lets, scheme, first_pending);
}

void proclaim(Typing *typing, Variable *variable, Type *type, Scheme *scheme) {
    collect_variables(type, &scheme->parameters);
    generalise(type, OUTERMOST_LEVEL);
    FOR_EACH (Constraint *, constraint, scheme->constraints) {
        FOR_EACH (Type *, argument, constraint->arguments) {
            collect_variables(argument, &scheme->parameters);
            generalise(argument, OUTERMOST_LEVEL);
        }
    }
    variable->type = type;
    variable->scheme = scheme;
    if (!map_get(&typing->mutabilities, variable))
        map_put(&typing->mutabilities, variable, immutable_mark());
    map_put(&typing->proclaimed, variable, variable);
    if (scheme->parameters.count == 0)
        PUSH(typing->monomorphic, variable);
}

// A class's method is proclaimed with that class for a constraint.
void infer_proclaim(Typing *typing, Node *node, Nodes constraints, const Class *class) {
    Scheme *scheme = NEW(Scheme);
    Node *written = proclaimed_type(node);
    for (int i = 0; class && i < class->parameters.count; i++)
        PUSH(scheme->parameters, class->parameters.items[i]);
    if (class)
        PUSH(scheme->constraints, new_constraint(class, class->parameters, node->span));
    FOR_EACH (Node *, constraint, constraints)
        PUSH(scheme->constraints, written_constraint(typing, constraint));
    for (; written->kind == NODE_FORALL; written = last_kid(written))
        FOR_EACH (Node *, constraint, parameters_of(written))
            PUSH(scheme->constraints, written_constraint(typing, constraint));
    Cell cell = written_cell(typing, written);
    Variable *variable = variable_of(node);
    if (map_get(&typing->proclaimed, variable))
        return;
    map_put(&typing->mutabilities, variable,
            form_of(cell.mutability) == IS_VARIABLE ? immutable_mark() : cell.mutability);
    proclaim(typing, variable, cell.type, scheme);
}
