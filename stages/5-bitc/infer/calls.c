// Functions and calls. An argument is copied, unless its parameter is a ByRef or an ArrayRef; such
// an argument is marked, so that no later pass need look at the function's type.
//
//     (grow p.x)    =>   (call grow (alias-of (member x p)))
//     (cons 1 nil)  =>   (make cons 1 (make nil))
#include "base/tree/data_children.h"
#include "stages/5-bitc/infer/infer.h"

#include <string.h>

// Until its body is inferred, a function's type is kept with that body's result still open.
Type *signature_of(Typing *typing, Node *function, Expected expected) {
    Type *signature = map_get(&typing->signatures, function);
    if (signature)
        return signature;
    int count = function->kids.count;
    Type **parts = NEW_ARRAY(Type *, count);
    for (int i = 0; i < count - 1; i++)
        parts[i] = declare_binder(typing, &function->kids.items[i],
                                  expected_part(expected, &FUNCTION_TYPE, count, i).type)
                       .type;
    parts[count - 1] = new_variable(&typing->core);
    map_put(&typing->signatures, function, signature = type_new(&FUNCTION_TYPE, parts, count));
    return signature;
}

Type *infer_lambda(Typing *typing, Node *function, Expected expected) {
    Type *signature = signature_of(typing, function, expected);
    require_type(&typing->core, function, signature, expected);
    if (!expected.type || expected.reason == BECAUSE_OF_CALL)
        expected = by_rule(NULL, "that is the type of the function's result");
    expected.type = type_last_part(type_find(signature));
    infer(&typing->core, function_body(function), expected);
    return signature;
}

Node *forwarding_function(Node *callee, int parameter_count) {
    Span span = callee->span;
    Node *function = ast_leaf(NODE_FUNCTION, span), *call = NODE(NODE_CALL, span, callee);
    for (int i = 0; i < parameter_count; i++) {
        Variable *parameter = variable_new("x", span);
        ast_add(function, ast_binder(parameter));
        ast_add(call, ast_use(parameter, span));
    }
    return ast_add(function, callee->kind == NODE_FAIL ? callee : call);
}

static void wrap(Node **argument, NodeKind kind, Type *type) {
    *argument = NODE(kind, (*argument)->span, *argument);
    (*argument)->type = type;
}

static void infer_alias(Typing *typing, Node **argument, Expected expected) {
    Cell parameter = cell_in(expected.type);
    expected.type = parameter.type;
    infer(&typing->core, *argument, expected);
    const Slot *slot = (*argument)->kind == NODE_MEMBER ? member_slot(*argument) : NULL;
    if (slot && slot->bits)
        type_error(typing, (*argument)->span, "a bitfield cannot be passed by reference");
    if (!unify(mutability_of(typing, *argument), parameter.mutability, &(Clash){0}))
        type_error(typing, (*argument)->span,
                   type_find(parameter.mutability) == mutable_mark()
                       ? "this is not a mutable location, but the ByRef parameter is mutable"
                       : "this location is mutable, but the ByRef parameter is not")
            ->hint = "a ByRef argument must have exactly the parameter's type, `mutable` included";
    if ((*argument)->kind == NODE_NAME && type_find(parameter.mutability) == mutable_mark())
        (*argument)->variable->is_assigned = true;
    wrap(argument, NODE_ALIAS, parameter.type);
}

static void infer_array_ref(Typing *typing, Node **argument, Expected expected) {
    Type *reference = expected.type, *array = known_type(typing, *argument);
    if (form_of(array) != IS_ARRAY) {
        require_type(&typing->core, *argument, array, expected);
        return;
    }
    Cell item = cell_in(reference);
    expected.type = TYPE(FIXED_ARRAY_TYPE, item.type, type_part(array, 1));
    require_type(&typing->core, *argument, array, expected);
    if (item.mutability != immutable_mark() && item.mutability != const_mark() &&
        is_location(*argument) &&
        !unify(mutability_of(typing, *argument), item.mutability, &(Clash){0}))
        type_error(typing, (*argument)->span, "the items of this array are not mutable");
    wrap(argument, NODE_ARRAY_REF, reference);
}

void infer_argument(Typing *typing, Node **argument, Expected expected) {
    TypeForm form = expected.type ? form_of(expected.type) : IS_VARIABLE;
    if (form == IS_BY_REF)
        infer_alias(typing, argument, expected);
    else if (form == IS_ARRAY_REF)
        infer_array_ref(typing, argument, expected);
    else
        infer(&typing->core, *argument, expected);
}

static bool is_object(const Variable *variable) {
    return variable->leg && variable->leg->definition->kind == DEFINES_OBJECT;
}

static bool takes_arguments(const Variable *variable) {
    return form_of(variable->type) == IS_FUNCTION;
}

// Constructors and intrinsics have no code of their own, so as values they are given some.
Type *infer_use(Typing *typing, Node *name, Expected expected) {
    const Variable *variable = name->variable;
    if (map_get(&typing->cases, variable))
        type_error(typing, name->span, "`%s` stands for one case, so only its fields can be used",
                   variable->name)
            ->hint = "use the value that was switched on";
    if ((variable->leg || variable->primitive) && takes_arguments(variable)) {
        int count = is_object(variable) ? 1 : type_find(variable->type)->parts.count - 1;
        *name = *forwarding_function(ast_copy(name, name->span), count);
        return infer_lambda(typing, name, expected);
    }
    Type *type = use_variable(typing, name);
    if (variable->leg)
        *name = (Node){.kind = NODE_MAKE, .span = name->span, .leg = variable->leg};
    return type;
}

static Type *callee_type(Typing *typing, Node *call) {
    Node *callee = call_callee(call);
    if (callee->kind == NODE_NAME && !callee->type)
        callee->type = use_variable(typing, callee);
    Type *type = known_type(typing, callee);
    if (!type_is_variable(type))
        return type;
    Types parts = {0};
    while (parts.count < call->kids.count)
        PUSH(parts, new_variable(&typing->core));
    Type *function = type_new(&FUNCTION_TYPE, parts.items, parts.count);
    require_type(&typing->core, callee, type, by_rule(function, "it is called"));
    return function;
}

// Only types show that (a + b) is not a call of `a`.
static void report_bad_call(Typing *typing, const Node *call, Type *callee) {
    const Node *second = call->kids.count > 2 ? first_argument(call) : NULL;
    if (form_of(callee) != IS_FUNCTION && second && second->kind == NODE_NAME &&
        strchr("+-*/%<>=!", second->variable->name[0]))
        type_error(typing, call->span,
                   "this is infix syntax, and Ladder takes BitC's S-expression syntax")
            ->hint = arena_format("put the operator first: `(%s a b)`", second->variable->name);
    else
        report_not_callable(&typing->core, call);
}

static Type *infer_plain_call(Typing *typing, Node *call) {
    const Variable *named = call_callee(call)->kind == NODE_NAME ? variable_of(call) : NULL;
    Expected callee = {callee_type(typing, call), BECAUSE_OF_CALL, call, NULL};
    int count = call->kids.count;
    Type *result = expected_part(callee, &FUNCTION_TYPE, count, count - 1).type;
    if (named && named->leg && !takes_arguments(named) && count == 1)
        result = callee.type;
    if (!result) {
        report_bad_call(typing, call, callee.type);
        return new_variable(&typing->core);
    }
    for (int i = 1; i < count; i++)
        infer_argument(typing, &call->kids.items[i],
                       expected_part(callee, &FUNCTION_TYPE, count, i - 1));
    if (named && named->leg)
        *call = (Node){
            .kind = NODE_MAKE, .span = call->span, .kids = kids_from(call, 1), .leg = named->leg};
    else if (named && named->primitive)
        *call = *ast_primitive(named->primitive, call->span, kids_from(call, 1));
    return result;
}

Type *infer_application(Typing *typing, Node *call) {
    Node *callee = call_callee(call);
    bool is_on_case = callee->kind == NODE_MEMBER && accessed_object(callee)->kind == NODE_NAME &&
                      map_get(&typing->cases, variable_of(callee));
    const Node *method =
        callee->kind == NODE_MEMBER && !is_on_case
            ? find_method(typing, known_type(typing, accessed_object(callee)), callee->name)
            : NULL;
    if (method)
        rewrite_method_call(call, method);
    else if (callee->kind == NODE_NAME && is_object(callee->variable) && !callee->type)
        rewrite_object_construction(typing, call);
    else
        return infer_plain_call(typing, call);
    return infer(&typing->core, call, ANYTHING);
}
