// The lowering of objects that are made at run time. Allocation is a comparison, some stores, and
// an addition to the heap pointer:
//
//     branch s11 < s10 ? b2 : b1
//     b1: call rt_collect()
//     b2: store [s11 + 0], header
//         store [s11 + 8], field ...
//         %r3 = move s11
//         s11 = add s11, size
#include "base/tree/children.h"
#include "stages/2-v/lower/lower.h"

// A longer list is built as its items arrive, so that they need not all be live at once.
enum { LONGEST_SHORT_LIST = 8 };

// In instructions.
enum { LONGEST_UNCHECKED = 100 };

Temp build_field(Builder *builder, Temp object, int64_t index) {
    return build_immediate(builder, KIND_REFERENCE, IR_LOAD, object, field_offset(index));
}

void build_store(Builder *builder, Temp address, int64_t offset, Temp value) {
    build(builder, IR_STORE, address, value)->constant = offset;
}

static void build_collection(Builder *builder, const char *symbol) {
    build_procedure_call(builder, symbol, (Temps){0})->roots = NEW(Roots);
}

// The heap's slack has room for all that a short stretch of code can make, unless it calls out.
static bool is_just_checked(const Builder *builder) {
    if (!builder->block || builder->block != builder->after_heap_check ||
        builder->block->instructions.count > LONGEST_UNCHECKED)
        return false;
    FOR_EACH (Instruction *, instruction, builder->block->instructions)
        if (is_call(instruction))
            return false;
    return true;
}

void build_heap_check(Builder *builder) {
    if (is_just_checked(builder))
        return;
    if (runs_once(builder)) {
        build_collection(builder, "rt_check_heap");
        return;
    }
    Block *collect = new_cold_block(builder), *ready = new_block(builder);
    build_branch(builder, HEAP_POINTER, IF_LESS, HEAP_LIMIT, ready, collect);
    start_block(builder, collect);
    build_collection(builder, "rt_collect");
    build_jump(builder, ready);
    start_block(builder, ready);
    builder->after_heap_check = ready;
}

// Takes room from the heap. Its fields must be filled before the collector next runs.
static Temp claim(Builder *builder, uint64_t header) {
    Temp object = build_value(builder, KIND_REFERENCE, IR_MOVE, HEAP_POINTER, NO_TEMP);
    Instruction *advance = build(builder, IR_ADD, HEAP_POINTER, NO_TEMP);
    advance->result = HEAP_POINTER;
    advance->constant = field_offset((int64_t)header_field_count(header));
    build_store(builder, object, 0, build_constant(builder, KIND_WORD, (int64_t)header));
    return object;
}

static Temp fill(Builder *builder, Temp object, Temps fields) {
    FOR_EACH (Temp, field, fields)
        build_store(builder, object, field_offset(field_index), field);
    return object;
}

Temp build_object(Builder *builder, uint64_t header, Temps fields) {
    build_heap_check(builder);
    return fill(builder, claim(builder, header), fields);
}

uint64_t object_header(const Node *node) {
    static const ObjectKind KINDS[] = {
        [SHAPE_CONS] = OBJECT_CONS,     [SHAPE_TUPLE] = OBJECT_TUPLE,
        [SHAPE_RECORD] = OBJECT_RECORD, [SHAPE_ACCESSOR] = OBJECT_ACCESSOR,
        [SHAPE_CELL] = OBJECT_TUPLE,    [SHAPE_DATA] = OBJECT_DATA,
    };
    ObjectKind kind = node->kind == NODE_CLOSURE ? OBJECT_CLOSURE : KINDS[node->shape->kind];
    return make_header(kind, (uint64_t)node->kids.count + (kind == OBJECT_RECORD),
                       kind == OBJECT_DATA ? (uint64_t)node->shape->number : 0);
}

Temps lower_fields(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    Temps fields = {0};
    FOR_EACH (Node *, field, node->kids) {
        if (node->kind == NODE_CLOSURE && field_index == 0)
            PUSH(fields, build_from_symbol(builder, KIND_WORD, IR_ADDRESS,
                                           variable_location(lowering, field->variable)->symbol));
        else
            PUSH(fields, lower_value(lowering, field));
    }
    if (node->kind == NODE_CONSTRUCT && node->shape->kind == SHAPE_RECORD)
        PUSH(fields, build_from_symbol(builder, KIND_WORD, IR_ADDRESS,
                                       labels_symbol(lowering, node->shape)));
    return fields;
}

Temp lower_object(Lowering *lowering, Node *node) {
    return build_object(&lowering->builder, object_header(node), lower_fields(lowering, node));
}

Temp lower_list(Lowering *lowering, Node *list) {
    Builder *builder = &lowering->builder;
    uint64_t header = make_header(OBJECT_CONS, 2, 0);
    if (list->kids.count <= LONGEST_SHORT_LIST) {
        Temps items = lower_values(lowering, list->kids);
        build_heap_check(builder);
        Temp rest = build_constant(builder, KIND_REFERENCE, VALUE_NIL);
        for (int i = items.count - 1; i >= 0; i--)
            rest = fill(builder, claim(builder, header), TEMPS(items.items[i], rest));
        return rest;
    }
    Temp first = NO_TEMP, last = NO_TEMP;
    FOR_EACH (Node *, item, list->kids) {
        Temp value = lower_value(lowering, item);
        Temp nil = build_constant(builder, KIND_REFERENCE, VALUE_NIL);
        Temp cell = build_object(builder, header, TEMPS(value, nil));
        if (item_index == 0)
            first = cell;
        else
            build_store(builder, last, field_offset(1), cell);
        last = cell;
    }
    return first;
}

// Closures may capture each other, so all get their addresses before any is filled. What they
// capture are variables, and reading those cannot start the collector.
void lower_recursive_lets(Lowering *lowering, Node *let_rec) {
    Builder *builder = &lowering->builder;
    Nodes closures = {0};
    Temps objects = {0};
    FOR_EACH (Node *, let, let_rec->kids) {
        if (let_value(let)->kind == NODE_CLOSURE)
            PUSH(closures, let);
        else if (let_value(let)->kind != NODE_FUNCTION)
            lower_value(lowering, let);
    }
    if (closures.count)
        build_heap_check(builder);
    FOR_EACH (Node *, let, closures) {
        PUSH(objects, claim(builder, object_header(let_value(let))));
        lower_declaration(lowering, variable_of(let), LAST(objects));
    }
    FOR_EACH (Node *, let, closures)
        fill(builder, objects.items[let_index], lower_fields(lowering, let_value(let)));
}
