// BitC's big-step semantics, a case for each form.
//
// An expression gives a value, or ends abruptly by a leave or a throw. A call does not run its
// function's body: it is handed back, through the forms that would only pass its value on, to the
// first rule that needs that value. So tail calls take no stack.
#include "semantics/bitc/bitc.h"

#include "base/tree/children.h"
#include "semantics/bitc/rules.h"
#include "semantics/common/heap.h"

// What a derivation calls the rule for each form. The specification names none.
static const char *const RULES[NODE_KIND_COUNT] = {
    [NODE_INTEGER] = "Literal",
    [NODE_FLOAT] = "Literal",
    [NODE_BOOLEAN] = "Literal",
    [NODE_CHARACTER] = "Literal",
    [NODE_STRING] = "Literal",
    [NODE_CONSTRUCT] = "Literal",
    [NODE_NAME] = "Variable",
    [NODE_DEREF] = "Deref",
    [NODE_INDEX] = "Index",
    [NODE_MEMBER] = "Field",
    [NODE_SET] = "Set",
    [NODE_ALIAS] = "By-Ref",
    [NODE_ARRAY_REF] = "Array-Ref",
    [NODE_MAKE] = "Construct",
    [NODE_ARRAY] = "Sequence",
    [NODE_DUP] = "Dup",
    [NODE_SIZE_OF] = "Size",
    [NODE_FUNCTION] = "Lambda",
    [NODE_CALL] = "Apply",
    [NODE_PRIMITIVE] = "Primitive",
    [NODE_BLOCK] = "Begin",
    [NODE_LET] = "Let",
    [NODE_LET_REC] = "Let-Rec",
    [NODE_IF] = "If",
    [NODE_SWITCH] = "Switch",
    [NODE_LOOP] = "Loop",
    [NODE_WHILE] = "While",
    [NODE_LABELLED] = "Block",
    [NODE_LEAVE] = "Leave",
    [NODE_TRY] = "Try",
    [NODE_THROW] = "Throw",
    [NODE_FAIL] = "Fail",
};

void bitc_misfit(Evaluation *evaluation, const Node *at, const char *needed) {
    run_fault(evaluation->run, at->span, "%s is needed here", needed);
}

static void start_rule(Evaluation *evaluation, const Node *node) {
    take_step(evaluation->interpreter, node);
    begin_rule(evaluation->run, RULES[node->kind], node->span);
}

// ---- Calls ----

static Datum apply_primitive(Evaluation *evaluation, const Node *node, Surroundings around,
                             const Procedure *intrinsic) {
    Datum operands[MOST_OPERANDS] = {UNIT_DATUM, UNIT_DATUM};
    Nodes given = kids_from(node, intrinsic ? 1 : 0);
    for (int i = 0; i < given.count && i < MOST_OPERANDS; i++) {
        operands[i] = bitc_value_of(evaluation, given.items[i], around);
        if (is_abrupt(operands[i]))
            return operands[i];
    }
    if (!intrinsic)
        return bitc_apply_primitive(evaluation, node, around, operands);
    by_rule(evaluation->run, "Primitive");
    begin_call(evaluation->interpreter, node);
    return bitc_apply_primitive(evaluation, function_body(intrinsic->function), intrinsic->around,
                                operands);
}

static Datum prepare_call(Evaluation *evaluation, const Node *call, Surroundings around) {
    Datum callee = bitc_value_of(evaluation, call_callee(call), around);
    if (is_abrupt(callee))
        return callee;
    if (callee.sort != DATUM_FUNCTION || callee.procedure->function->kids.count != call->kids.count)
        bitc_misfit(evaluation, call, "a function of so many parameters");
    if (callee.procedure->is_intrinsic)
        return apply_primitive(evaluation, call, around, callee.procedure);
    const Node *function = callee.procedure->function;
    Surroundings inside = callee.procedure->around;
    for (int i = 1; i < call->kids.count; i++) {
        Datum argument = bitc_value_of(evaluation, kid(call, i), around);
        if (is_abrupt(argument))
            return argument;
        inside = bitc_bind(evaluation, inside, kid(function, i - 1)->variable, argument);
    }
    evaluation->calling.call = call;
    evaluation->calling.body = function_body(function);
    evaluation->calling.inside = inside;
    return (Datum){.sort = DATUM_CALLING};
}

Datum bitc_finish_calls(Evaluation *evaluation, Datum outcome) {
    while (outcome.sort == DATUM_CALLING) {
        begin_call(evaluation->interpreter, evaluation->calling.call);
        outcome = bitc_reduce(evaluation, evaluation->calling.body, evaluation->calling.inside);
    }
    return outcome;
}

// ---- Sequences ----

static Datum run_item(Evaluation *evaluation, const Node *item, Surroundings *around) {
    if (item->kind == NODE_DATA_TYPE)
        return UNIT_DATUM;
    if (!ast_is_let(item))
        return bitc_value_of(evaluation, item, *around);
    RuleMark mark = begin_rule(evaluation->run, RULES[item->kind], item->span);
    return bitc_concluded(evaluation, mark, bitc_declare(evaluation, item, around));
}

static Datum run_block(Evaluation *evaluation, const Node *block, Surroundings around) {
    for (int i = 0; i < block->kids.count - 1; i++) {
        Datum outcome = run_item(evaluation, kid(block, i), &around);
        if (is_abrupt(outcome))
            return outcome;
    }
    return block->kids.count ? bitc_reduce(evaluation, last_kid(block), around) : UNIT_DATUM;
}

// ---- Every form ----

static Datum duplicate(Evaluation *evaluation, const Node *dup, Surroundings around) {
    Datum value = bitc_value_of(evaluation, sole_operand(dup), around);
    return is_abrupt(value) ? value : boxed_datum(value);
}

Datum bitc_reduce(Evaluation *evaluation, const Node *node, Surroundings around) {
    start_rule(evaluation, node);
    switch (node->kind) {
    case NODE_INTEGER:
    case NODE_FLOAT:
    case NODE_BOOLEAN:
    case NODE_CHARACTER:
    case NODE_STRING:
    case NODE_CONSTRUCT: return bitc_literal(evaluation, node, around);
    case NODE_NAME:
    case NODE_DEREF:
    case NODE_INDEX:
    case NODE_MEMBER: return bitc_read(evaluation, node, around);
    case NODE_SET: return bitc_set(evaluation, node, around);
    case NODE_ALIAS: return bitc_alias(evaluation, node, around);
    case NODE_ARRAY_REF: return bitc_array_ref(evaluation, node, around);
    case NODE_MAKE: return bitc_make(evaluation, node, around);
    case NODE_ARRAY: return bitc_sequence(evaluation, node, around);
    case NODE_DUP: return duplicate(evaluation, node, around);
    case NODE_SIZE_OF: return bitc_size(node, around);
    case NODE_FUNCTION: return bitc_procedure(node, around);
    case NODE_CALL: return prepare_call(evaluation, node, around);
    case NODE_PRIMITIVE: return apply_primitive(evaluation, node, around, NULL);
    case NODE_BLOCK: return run_block(evaluation, node, around);
    case NODE_LET:
    case NODE_LET_REC: return bitc_declare(evaluation, node, &around);
    case NODE_IF: return bitc_if(evaluation, node, around);
    case NODE_SWITCH: return bitc_switch(evaluation, node, around);
    case NODE_LOOP: return bitc_loop(evaluation, node, around);
    case NODE_WHILE: return bitc_while(evaluation, node, around);
    case NODE_LABELLED: return bitc_labelled(evaluation, node, around);
    case NODE_LEAVE: return bitc_leave(evaluation, node, around);
    case NODE_TRY: return bitc_try(evaluation, node, around);
    case NODE_THROW: return bitc_throw(evaluation, node, around);
    case NODE_FAIL: run_error(evaluation->run, node->span, "%s", node->text);
    default: bitc_misfit(evaluation, node, "a BitC expression");
    }
}

Datum bitc_value_of(Evaluation *evaluation, const Node *node, Surroundings around) {
    const Node *user_call = evaluation->interpreter->user_call;
    RuleMark mark = rule_mark(evaluation->run);
    Datum outcome = bitc_finish_calls(evaluation, bitc_reduce(evaluation, node, around));
    evaluation->interpreter->user_call = user_call;
    return bitc_concluded(evaluation, mark, outcome);
}

Datum bitc_contents_of(Evaluation *evaluation, const Node *node, Surroundings around,
                       Location *where) {
    *where = (Location){0};
    if (node->kind != NODE_NAME && node->kind != NODE_DEREF && node->kind != NODE_INDEX &&
        node->kind != NODE_MEMBER)
        return bitc_value_of(evaluation, node, around);
    RuleMark mark = rule_mark(evaluation->run);
    start_rule(evaluation, node);
    return bitc_concluded(evaluation, mark, bitc_locate(evaluation, node, around, where));
}

// ---- Programs ----

// These are in scope in the whole program, so they are declared first.
static bool declares_functions(const Node *item) {
    return item->kind == NODE_LET_REC || ast_names_function(item);
}

Evaluation bitc_begin_program(Interpreter *interpreter, const Node *program) {
    Evaluation evaluation = {.interpreter = interpreter,
                             .run = interpreter->run,
                             .outermost = bitc_outermost(),
                             .top_level = heap_take(sizeof(Datum) * (size_t)variable_count())};
    FOR_EACH (const Node *, item, program->kids) {
        if (item->kind == NODE_DATA_TYPE && item->definition->kind == DEFINES_EXCEPTIONS)
            evaluation.exceptions = item->definition;
        if (declares_functions(item))
            run_item(&evaluation, item, &evaluation.outermost);
    }
    return evaluation;
}

Datum bitc_run_top_level(Evaluation *evaluation, const Node *item) {
    if (declares_functions(item))
        return UNIT_DATUM;
    Datum value = run_item(evaluation, item, &evaluation->outermost);
    if (is_abrupt(value))
        bitc_misfit(evaluation, item, "a label to leave");
    return value;
}

static Value run_program(Interpreter *interpreter, const Node *program, Environment *unused) {
    (void)unused;
    RuleMark mark = begin_rule(interpreter->run, "Program", program->span);
    Evaluation evaluation = bitc_begin_program(interpreter, program);
    FOR_EACH (const Node *, item, program->kids)
        bitc_run_top_level(&evaluation, item);
    bitc_concluded(&evaluation, mark, UNIT_DATUM);
    return NOTHING;
}

void bitc_evaluate(Node *program, Run *run) {
    interpret(run_program, program, run);
}
