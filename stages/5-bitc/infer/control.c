// The types of switches, loops and exception handlers.
#include "base/exact/children.h"
#include "stages/5-bitc/infer/infer.h"

static Nodes labels_of(const Node *arm) {
    return (Nodes){arm->kids.items + 1, arm->kids.count - 2, 0};
}

// A constructor stands for all that it makes, whatever its arguments.
static void infer_label(Typing *typing, Node *label, const Node *subject) {
    Expected expected = like_node(subject, "the value that is switched on");
    if (label->kind != NODE_NAME) {
        infer(&typing->core, label, expected);
        return;
    }
    const Leg *leg = label->variable->leg;
    if (!leg || !find_leg(leg->definition, leg->name)) {
        type_error(typing, label->span, "`%s` is not a constructor of a union", label->name);
        return;
    }
    Type *type = type_find(use_variable(typing, label));
    type = form_of(type) == IS_FUNCTION ? type_last_part(type) : type;
    require_type(&typing->core, label, type, expected);
    *label = (Node){.kind = NODE_MAKE, .span = label->span, .type = type, .leg = leg};
}

static const void *label_key(const Node *label) {
    if (label->kind == NODE_MAKE)
        return label->leg;
    if (label->kind == NODE_STRING || label->kind == NODE_CONSTRUCT)
        return intern(span_text(label->span));
    return intern(arena_format(
        "%lld", (long long)(label->kind == NODE_BOOLEAN ? label->truth : label->integer)));
}

static void check_coverage_of(Typing *typing, const Node *node) {
    Map seen = {0};
    bool has_otherwise = false;
    FOR_EACH (const Node *, arm, kids_from(node, 1)) {
        has_otherwise |= arm->kids.count == 2;
        FOR_EACH (Node *, label, labels_of(arm)) {
            if (label->kind == NODE_STRING)
                type_error(typing, label->span,
                           "a case cannot be a string; compare it in a `cond`");
            else if (map_get(&seen, label_key(label)))
                type_error(typing, label->span, "`%s` already has a case", span_text(label->span));
            map_put(&seen, label_key(label), label);
        }
    }
    Type *type = match_subject(node)->type;
    const Definition *definition = definition_of(referent((Cell){NULL, type}).type);
    const char *missing = NULL;
    if (definition && definition->kind != DEFINES_EXCEPTIONS) {
        FOR_EACH (const Leg *, leg, definition->legs)
            if (!missing && !map_get(&seen, leg))
                missing = arena_format("`%s`", leg->name);
    } else if (form_of(type) != IS_UNIT && (form_of(type) != IS_BOOL || seen.count < 2)) {
        missing = "every other value";
    }
    if (missing && !has_otherwise)
        type_error(typing, node->span, "this switch has no case for %s", missing)->hint =
            "add one, or end with `(otherwise ...)`";
}

static void infer_subject(Typing *typing, Node *subject) {
    if (subject->kind == NODE_NAME && map_get(&typing->cases, subject->variable))
        subject->type = subject->variable->type;
    Type *type = known_type(typing, subject);
    // An unboxed union can be set to another leg, so the cases must have a copy of it.
    const Definition *held = form_of(type) == IS_BOXED ? definition_of(cell_in(type).type) : NULL;
    if (held && !held->is_boxed) {
        *subject = *NODE(NODE_DEREF, subject->span, ast_copy(subject, subject->span));
        infer(&typing->core, subject, ANYTHING);
    }
}

Type *infer_switch(Typing *typing, Node *node, Expected expected) {
    infer_subject(typing, match_subject(node));
    Nodes arms = kids_from(node, 1);
    FOR_EACH (Node *, arm, arms)
        FOR_EACH (Node *, label, labels_of(arm))
            infer_label(typing, label, match_subject(node));
    if (typing->core.has_failed)
        return new_variable(&typing->core);
    check_coverage_of(typing, node);

    Type *type = NULL;
    FOR_EACH (Node *, arm, arms) {
        declare_binder(typing, &arm->kids.items[0], match_subject(node)->type);
        map_put(&typing->mutabilities, variable_of(arm), immutable_mark());
        if (arm->kids.count > 2 && kid(arm, 1)->kind == NODE_MAKE)
            map_put(&typing->cases, variable_of(arm), arm);
        type = arm->type = infer(&typing->core, case_body(arm), expected);
        expected = expected_after(expected, case_body(arm), "an earlier case");
    }
    return type;
}

Type *infer_loop(Typing *typing, Node *loop, Expected expected) {
    Inferrer *inferrer = &typing->core;
    Nodes steps = ast_loop_steps(loop);
    FOR_EACH (Node *, step, steps) {
        Expected declared = declare_binder(typing, &step->kids.items[0], NULL);
        if (variable_of(step)->is_alias || form_of(declared.type) == IS_ARRAY_REF)
            type_error(typing, step->span, "a loop's variable cannot be a ByRef or an ArrayRef");
        infer(inferrer, step_first_value(step), declared);
        step->type = type_unit();
    }
    FOR_EACH (Node *, step, steps)
        infer(inferrer, step_next_value(step), like_node(step_binder(step), "the loop's variable"));
    infer(inferrer, kid(loop, steps.count),
          by_rule(type_boolean(), "a loop's test must be true or false"));
    infer(inferrer, loop_body(loop), ANYTHING);
    return infer(inferrer, kid(loop, steps.count + 1), expected);
}

Type *exception_type(const Typing *typing) {
    return defined_cell(typing->exceptions, (Types){0}).type;
}

Type *infer_try(Typing *typing, Node *node, Expected expected) {
    Type *type = infer(&typing->core, try_body(node), expected);
    declare_binder(typing, &node->kids.items[1], exception_type(typing));
    infer(&typing->core, try_handler(node),
          expected_after(expected, try_body(node), "the body of the `try`"));
    return type;
}
