// What only the trees of programs with exact types hold: classes, schemes and raw storage.
#include "base/exact/classes.h"
#include "driver/recording/contents.h"

// ---- Classes and schemes ----

static void stream_optional_class(Stream *stream, const Class **place);

// Nothing changes a constraint after inference, so it need not stay shared.
static void stream_constraint(Stream *stream, Constraint **place) {
    if (stream->is_loading)
        *place = NEW(Constraint);
    Constraint *constraint = *place;
    stream_optional_class(stream, &constraint->class);
    stream_types(stream, &constraint->arguments);
    stream_optional_name(stream, &constraint->member);
    if (stream_choice(stream, constraint->literal != NULL, 2))
        stream_node(stream, (Node **)&constraint->literal);
    stream_span(stream, &constraint->span);
    stream_bool(stream, &constraint->is_settled);
}

static void stream_constraints(Stream *stream, Constraints *constraints) {
    STREAM_VECTOR(stream, Constraint *, *constraints, stream_constraint);
}

static void stream_optional_scheme(Stream *stream, Scheme **place) {
    Scheme *scheme = stream_open(stream, SORT_SCHEME, (void *)place, sizeof *scheme);
    if (!scheme)
        return;
    stream_types(stream, &scheme->parameters);
    stream_constraints(stream, &scheme->constraints);
    stream_close(stream);
}

static void stream_dependency(Stream *stream, Dependency *dependency) {
    stream_uint64(stream, &dependency->from);
    STREAM_ENUM(stream, dependency->to, MOST_CLASS_PARAMETERS);
}

static void stream_instance(Stream *stream, const Class *class, Instance *instance) {
    stream_span(stream, &instance->span);
    stream_types(stream, &instance->parameters);
    stream_types(stream, &instance->head);
    stream_require(stream, instance->head.count == class->parameters.count);
    stream_constraints(stream, &instance->context);
    VECTOR(Variable *) functions = {0};
    for (int i = 0; i < class->methods.count; i++) {
        Variable *function = stream->is_loading ? NULL : instance->functions[i];
        stream_variable(stream, &function);
        PUSH(functions, function);
    }
    STREAM_SET(stream, instance->functions, functions.items);
}

static void stream_optional_class(Stream *stream, const Class **place) {
    Class *class = stream_open(stream, SORT_CLASS, (void *)place, sizeof *class);
    if (!class)
        return;
    stream_name(stream, &class->name);
    stream_span(stream, &class->span);
    stream_types(stream, &class->parameters);
    stream_require(stream, class->parameters.count <= MOST_CLASS_PARAMETERS);
    stream_constraints(stream, &class->superclasses);
    STREAM_VECTOR(stream, Dependency, class->dependencies, stream_dependency);
    FOR_EACH (Dependency, dependency, class->dependencies)
        stream_require(stream, dependency.to < class->parameters.count);
    STREAM_VECTOR(stream, Variable *, class->methods, stream_variable);
    for (int i = 0, count = stream_count(stream, class->instances.count); i < count; i++) {
        if (stream->is_loading)
            PUSH(class->instances, NEW(Instance));
        stream_instance(stream, class, class->instances.items[i]);
    }
    stream_close(stream);
}

// ---- Raw storage ----

static void stream_size(Stream *stream, int64_t *size) {
    stream_int64(stream, size);
    stream_require(stream, *size >= 0 && *size <= INT_MAX);
}

static void stream_guard(Stream *stream, Guard *guard) {
    stream_size(stream, &guard->offset);
    stream_int(stream, &guard->bytes, 1, sizeof guard->value);
    stream_uint64(stream, &guard->mask);
    stream_uint64(stream, &guard->value);
}

static void stream_optional_map(Stream *stream, const PointerMap **place);

static void stream_row(Stream *stream, MapRow *row) {
    stream_size(stream, &row->offset);
    stream_size(stream, &row->count);
    stream_optional_map(stream, &row->part);
    STREAM_VECTOR(stream, Guard, row->guards, stream_guard);
}

static void stream_optional_map(Stream *stream, const PointerMap **place) {
    PointerMap *map = stream_open(stream, SORT_POINTER_MAP, (void *)place, sizeof *map);
    if (!map)
        return;
    stream_name(stream, &map->name);
    stream_size(stream, &map->size);
    STREAM_VECTOR(stream, MapRow, map->rows, stream_row);
    stream_close(stream);
}

static void stream_map(Stream *stream, const PointerMap **place) {
    stream_optional_map(stream, place);
    stream_require(stream, *place != NULL);
}

static void stream_constant(Stream *stream, const Constant **place) {
    Constant *constant = stream_open(stream, SORT_CONSTANT, (void *)place, sizeof *constant);
    stream_require(stream, *place != NULL);
    if (!constant)
        return;
    stream_name(stream, &constant->name);
    stream_map(stream, &constant->map);
    stream_int64(stream, &constant->length);
    stream_require(stream, constant->length >= -1 && constant->length <= INT_MAX);
    int64_t size = constant->map->size * (constant->length < 0 ? 1 : constant->length);
    stream_require(stream, size <= INT_MAX);
    if (stream_choice(stream, constant->bytes != NULL, 2))
        STREAM_SET(stream, constant->bytes, stream_bytes(stream, constant->bytes, (size_t)size));
    stream_close(stream);
}

// ---- Nodes and variables ----

static void stream_type_arguments(Stream *stream, const Types **place) {
    if (STREAM_OPTIONAL(stream, *place))
        stream_types(stream, (Types *)*place);
}

void stream_exact_node_fields(Stream *stream, Node *node) {
    switch (node->kind) {
    case NODE_NAME:
        if (stream_choice(stream, node->variable && node->variable->scheme, 2))
            stream_type_arguments(stream, &node->type_arguments);
        break;
    case NODE_SIZE_OF: stream_type_arguments(stream, &node->type_arguments); break;
    case NODE_MAKE:
    case NODE_MEMBER:
        stream_optional_leg(stream, &node->leg);
        stream_require(stream, node->leg || node->kind == NODE_MEMBER);
        break;
    case NODE_DATA_TYPE:
    case NODE_TYPE_NAME: stream_optional_definition(stream, &node->definition); break;
    case NODE_CLASS:
    case NODE_CONSTRAINT: stream_optional_class(stream, (const Class **)&node->class); break;
    case NODE_PROCLAIM:
    case NODE_MODULE: stream_bool(stream, &node->truth); break;
    case NODE_PROVIDE: stream_name(stream, &node->text); break;
    case NODE_LEAVE: stream_bool(stream, &node->is_tail); break;
    case NODE_WORD: stream_int64(stream, &node->integer); break;
    case NODE_COPY:
    case NODE_CLEAR:
    case NODE_TRANSFER: stream_size(stream, &node->integer); break;
    case NODE_LOAD:
    case NODE_STORE: STREAM_ENUM(stream, node->access, ACCESS_REFERENCE + 1); break;
    case NODE_NEW:
    case NODE_FRAME: stream_map(stream, &node->map); break;
    case NODE_STATIC: stream_constant(stream, &node->constant); break;
    default: break;
    }
}

void stream_exact_variable_fields(Stream *stream, Variable *variable) {
    stream_optional_scheme(stream, &variable->scheme);
    stream_optional_class(stream, &variable->class);
    stream_optional_leg(stream, &variable->leg);
    stream_bool(stream, &variable->is_alias);
    stream_bool(stream, &variable->is_located);
}
