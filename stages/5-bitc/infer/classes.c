// Classes and instances. Each method of an instance becomes a top-level function.
//
//     (instance (Weight bool) heavy)   =>   (let Weight.weigh (function (x) (call heavy x)))
#include "base/tree/children.h"
#include "stages/5-bitc/infer/infer.h"
#include "stages/5-bitc/notation.h"

#include <string.h>

static int position_of(Typing *typing, const Class *class, Node *written) {
    Type *variable = written_cell(typing, written).type;
    FOR_EACH (Type *, parameter, class->parameters)
        if (parameter == variable)
            return parameter_index;
    type_error(typing, written->span, "`%s` is not a parameter of `%s`", written->name,
               class->name);
    return 0;
}

static void add_dependency(Typing *typing, Class *class, Node *tyfn) {
    Dependency dependency = {0, position_of(typing, class, last_kid(tyfn))};
    FOR_EACH (Node *, variable, parameters_of(tyfn))
        dependency.from |= (Positions)1 << position_of(typing, class, variable);
    PUSH(class->dependencies, dependency);
}

static void add_method(Typing *typing, Class *class, Node *declaration) {
    Variable *method = variable_of(declaration);
    infer_proclaim(typing, declaration, (Nodes){0}, class);
    method->class = class;
    PUSH(class->methods, method);
    if (form_of(method->type) != IS_FUNCTION)
        type_error(typing, declaration->span, "a method must be a function")->hint =
            "a constant can be a function of no parameters: `(fn -> T)`";
}

void define_class(Typing *typing, Node *node, Nodes superclasses) {
    Class *class = node->class;
    FOR_EACH (Node *, part, node->kids)
        if (part->kind == NODE_TYPE_VARIABLE)
            PUSH(class->parameters, written_cell(typing, part).type);
    if (class->parameters.count > MOST_CLASS_PARAMETERS) {
        type_error(typing, node->span, "a class may have at most %d parameters",
                   MOST_CLASS_PARAMETERS);
        typing->core.has_given_up = true;
        return;
    }
    FOR_EACH (Node *, superclass, superclasses) {
        if (superclass->class == class)
            type_error(typing, superclass->span, "a class cannot be its own superclass");
        else
            PUSH(class->superclasses, written_constraint(typing, superclass));
    }
    FOR_EACH (Node *, part, node->kids) {
        if (part->kind == NODE_TYFN)
            add_dependency(typing, class, part);
        else if (part->kind == NODE_PROCLAIM)
            add_method(typing, class, part);
    }
    if (node->span.source->is_library && strcmp(class->name, "IntLit") == 0)
        typing->integer_literals = class;
    if (node->span.source->is_library && strcmp(class->name, "FloatLit") == 0)
        typing->float_literals = class;
}

static bool cover_the_same(const Instance *first, const Instance *second, Positions positions) {
    return instance_covers(first, second, positions) && instance_covers(second, first, positions);
}

// A program's instance for a particular type replaces the library's, since the later one wins.
static void check_overlap(Typing *typing, const Class *class, const Instance *instance) {
    FOR_EACH (const Instance *, earlier, class->instances) {
        bool is_replaced = earlier->span.source->is_library && !instance->span.source->is_library &&
                           form_of(instance->head.items[0]) != IS_VARIABLE;
        bool clashes = cover_the_same(earlier, instance, ALL_POSITIONS);
        FOR_EACH (Dependency, dependency, class->dependencies)
            clashes |= cover_the_same(earlier, instance, dependency.from);
        if (!clashes || is_replaced)
            continue;
        Diagnostic *error = type_error(typing, instance->span,
                                       "`%s` already has an instance for these types", class->name);
        if (!earlier->span.source->is_library)
            add_note(error, earlier->span, "it is here");
    }
}

Instance *declare_instance(Typing *typing, Node *node, Nodes context) {
    Class *class = kid(node, 0)->class;
    Instance *instance = NEW(Instance);
    *instance = (Instance){.span = kid(node, 0)->span,
                           .head = written_constraint(typing, kid(node, 0))->arguments,
                           .functions = NEW_ARRAY(Variable *, class->methods.count)};
    FOR_EACH (Type *, type, instance->head)
        collect_variables(type, &instance->parameters);
    FOR_EACH (Node *, constraint, context) {
        PUSH(instance->context, written_constraint(typing, constraint));
        FOR_EACH (Type *, type, LAST(instance->context)->arguments)
            collect_variables(type, &instance->parameters);
    }
    FOR_EACH (Type *, parameter, instance->parameters)
        parameter->is_rigid = true;
    FOR_EACH (Node *, let, kids_from(node, 1))
        instance->functions[let_index] = variable_of(let);
    check_overlap(typing, class, instance);
    PUSH(class->instances, instance);
    // A concrete instance is checked for its superclasses even if nothing uses it.
    if (instance->parameters.count == 0 && class->superclasses.count)
        require(typing, new_constraint(class, instance->head, instance->span));
    return instance;
}

// What a method needs of the instance's own variables joins its context. No instance has been
// checked against a context yet, so that is in time.
static void accept_needs(Typing *typing, Instance *instance, Constraints wanted, Constraints given,
                         Types own_variables) {
    FOR_EACH (Constraint *, constraint, wanted) {
        bool is_instances = constraint->class;
        FOR_EACH (Type *, argument, constraint->arguments)
            FOR_EACH (Type *, variable, own_variables)
                is_instances = is_instances && !mentions(argument, variable);
        TypeWriter writer = {.notation = &BITC_TYPE_NOTATION, .most_parts = MOST_PARTS_IN_MESSAGE};
        if (is_instances)
            PUSH(instance->context, constraint);
        else if (!is_entailed(typing, constraint, given))
            type_error(typing, constraint->span,
                       "this needs `%s`, which the method's type does not give",
                       constraint_text(&writer, constraint));
    }
}

static void infer_method(Typing *typing, Instance *instance, const Variable *method, Node *let) {
    if (let_value(let)->kind != NODE_FUNCTION && form_of(method->type) == IS_FUNCTION)
        let->kids.items[1] =
            forwarding_function(let_value(let), type_find(method->type)->parts.count - 1);
    Types arguments = {0};
    Constraints given = {0};
    FOR_EACH (Type *, type, instance->head)
        PUSH(arguments, type);
    FOR_EACH (Constraint *, constraint, instance->context)
        PUSH(given, constraint);
    int first_pending = typing->pending.count;
    Constraints wanted = check_against(typing, let, method, &arguments, &given);
    Constraints more = take_constraints(typing, instance->parameters, first_pending);
    FOR_EACH (Constraint *, constraint, more)
        PUSH(wanted, constraint);
    Types own = {arguments.items + instance->head.count, arguments.count - instance->head.count, 0};
    accept_needs(typing, instance, wanted, given, own);

    Variable *function = variable_of(let);
    function->type = let_binder(let)->type;
    function->scheme = NEW(Scheme);
    FOR_EACH (Type *, parameter, instance->parameters)
        PUSH(function->scheme->parameters, parameter);
    FOR_EACH (Type *, parameter, own)
        PUSH(function->scheme->parameters, parameter);
    let->type = type_unit();
}

void infer_instance(Typing *typing, Node *node, Instance *instance) {
    const Class *class = kid(node, 0)->class;
    FOR_EACH (Node *, let, kids_from(node, 1)) {
        int outer_level = open_type_scope(typing);
        FOR_EACH (Type *, parameter, instance->parameters)
            if (parameter->name)
                scope_bind(&typing->core.type_names, parameter->name,
                           cell_type((Cell){new_mutability(typing), parameter}));
        infer_method(typing, instance, class->methods.items[let_index], let);
        close_type_scope(typing, outer_level);
    }
    *node = *ast_node(NODE_LET_REC, node->span, kids_from(node, 1));
    node->type = type_unit();
}
