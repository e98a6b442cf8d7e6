// What a raw core program promises the back end: each variable and call has values of its kind,
// closures capture only references, and a frame is not used after its function.
#include "base/tree/children.h"
#include "semantics/common/heap.h"
#include "semantics/core/memory.h"
#include "semantics/core/rules.h"

typedef struct Survey {
    Run *run;
    bool is_raw;
    int64_t transfer_bytes;
    VECTOR(const Constant *) constants;
    Map owners; // a local variable that no closure could hold -> its function
} Survey;

#define NODE_CASE(identifier, word) case NODE_##identifier:
#define PRIMITIVE_CASE(identifier, name, arity) case PRIMITIVE_##identifier:

static bool is_raw_node(const Node *node) {
    // clang-format off
    switch (node->kind) {
    STORAGE_NODES(NODE_CASE) return true;
    case NODE_PRIMITIVE: break;
    default: return false;
    }
    switch (node->primitive) {
    RAW_PRIMITIVES(PRIMITIVE_CASE) SYSTEM_PRIMITIVES(PRIMITIVE_CASE) return true;
    default: return false;
    }
    // clang-format on
}

static void survey_storage(Survey *survey, const Node *node) {
    survey->is_raw |= is_raw_node(node);
    if (node->kind == NODE_STATIC)
        PUSH(survey->constants, node->constant);
    if (node->kind == NODE_TRANSFER && node->integer > survey->transfer_bytes)
        survey->transfer_bytes = node->integer;
    FOR_EACH (const Node *, child, node->kids)
        survey_storage(survey, child);
}

// Closure conversion would be blamed for such a capture, unless it were found before that pass.
static void check_captures(Survey *survey, const Node *node, const Node *function) {
    const Variable *variable = node->variable;
    if (node->kind == NODE_BINDER && !variable->is_top_level &&
        (variable->kind != KIND_REFERENCE || variable->is_assigned))
        map_put(&survey->owners, variable, (void *)function);
    const Node *owner = node->kind == NODE_NAME ? map_get(&survey->owners, variable) : NULL;
    if (owner && owner != function)
        run_fault(survey->run, node->span, "a closure captures `%s`, which is %s", variable->name,
                  variable->is_assigned ? "assigned" : "not a reference");
    // The kind of a function's name is that of its result.
    bool names_function = node->kind == NODE_LET && let_value(node)->kind == NODE_FUNCTION;
    FOR_EACH (const Node *, child, kids_from(node, names_function))
        check_captures(survey, child, node->kind == NODE_FUNCTION ? node : function);
}

RawRun *core_begin_raw_run(Run *run, const Node *program) {
    Survey survey = {.run = run};
    survey_storage(&survey, program);
    if (!survey.is_raw)
        return NULL;
    check_captures(&survey, program, program);
    RawRun *raw = heap_take(sizeof(RawRun));
    raw->transfer = storage_for_transfer(survey.transfer_bytes);
    raw->roots = heap_take(sizeof(Storage *) * (size_t)survey.constants.count);
    FOR_EACH (const Constant *, constant, survey.constants)
        if (!map_get(&raw->statics, constant)) {
            raw->roots[constant_index] = storage_of_constant(constant);
            map_put(&raw->statics, constant, raw->roots[constant_index]);
        }
    return raw;
}

// The value of a statement may be passed along. It is a fault only when something looks at it.
void core_check_kind(Interpreter *interpreter, const Node *at, Value value, Kind kind) {
    static const Sort SORTS[] = {
        [KIND_REFERENCE] = SORT_STORAGE, [KIND_WORD] = SORT_WORD, [KIND_FLOAT] = SORT_FLOAT};
    if (value.sort != SORT_NOTHING && !(kind == KIND_REFERENCE && is_reference(value)))
        expect_sort(interpreter, at, value, SORTS[kind]);
}

Value core_finish_raw_call(Interpreter *interpreter, Outcome outcome) {
    RawRun *raw = interpreter->raw;
    Storage *callers_frame = raw->frame;
    const Node *first = outcome.call, *last = first;
    while (outcome.call) {
        last = outcome.call;
        raw->frame = NULL;
        outcome = core_pursue(interpreter, outcome.body);
        if (raw->frame)
            raw->frame->is_gone = true;
    }
    raw->frame = callers_frame;
    core_check_kind(interpreter, last, outcome.value, last->result_kind);
    core_check_kind(interpreter, first, outcome.value, first->result_kind);
    return outcome.value;
}
