// Nodes and variables.
#include "driver/recording/contents.h"

void stream_kind(Stream *stream, Kind *kind) {
    STREAM_ENUM(stream, *kind, KIND_FLOAT + 1);
}

// An id only tells variables apart, so it is not recorded: a loaded variable takes the next one.
static void stream_optional_variable(Stream *stream, Variable **place) {
    Variable *variable = stream_open(stream, SORT_VARIABLE, (void *)place, sizeof *variable);
    if (!variable)
        return;
    stream_name(stream, &variable->name);
    stream_span(stream, &variable->span);
    if (stream->is_loading)
        *variable = *variable_new(variable->name, variable->span);
    stream_kind(stream, &variable->kind);
    stream_optional_type(stream, &variable->type);
    STREAM_ENUM(stream, variable->primitive, PRIMITIVE_COUNT);
    stream_optional_shape(stream, &variable->shape);
    stream_bool(stream, &variable->is_top_level);
    stream_bool(stream, &variable->is_assigned);
    stream_exact_variable_fields(stream, variable);
    stream_close(stream);
}

void stream_variable(Stream *stream, Variable **place) {
    stream_optional_variable(stream, place);
    stream_require(stream, *place != NULL);
}

static void stream_marks(Stream *stream, Marks *marks) {
    int bits = marks->is_mutable | marks->is_exported << 1 | marks->is_opaque << 2;
    bits = stream_choice(stream, bits, 1 << 3);
    STREAM_SET(stream, *marks, ((Marks){bits & 1, bits >> 1 & 1, bits >> 2}));
}

static void stream_fixity(Stream *stream, Fixity *fixity) {
    STREAM_ENUM(stream, fixity->associativity, DOES_NOT_GROUP + 1);
    stream_int(stream, &fixity->priority, INT_MIN, INT_MAX);
}

// Nodes that share a string share one object at run time.
static void stream_string(Stream *stream, const Buffer **place) {
    Buffer *string = stream_open(stream, SORT_STRING, (void *)place, sizeof *string);
    stream_require(stream, *place != NULL);
    if (!string)
        return;
    stream_buffer(stream, string);
    stream_close(stream);
}

// The member of the union that this kind of node uses. The others may hold anything.
static void stream_union(Stream *stream, Node *node) {
    switch (node->kind) {
    case NODE_FLOAT: stream_double(stream, &node->number); break;
    case NODE_BOOLEAN: stream_bool(stream, &node->truth); break;
    case NODE_INTEGER:
    case NODE_CHARACTER:
    case NODE_FIELD: stream_int64(stream, &node->integer); break;
    case NODE_BINDER:
        if (!node->variable)
            stream_fixity(stream, &node->fixity);
        break;
    case NODE_PRIMITIVE:
        STREAM_ENUM(stream, node->primitive, PRIMITIVE_COUNT);
        stream_require(stream, node->primitive != NO_PRIMITIVE);
        break;
    case NODE_CALL:
    case NODE_CALL_CLOSURE:
        stream_bool(stream, &node->is_tail);
        stream_kind(stream, &node->result_kind);
        break;
    case NODE_FAIL:
    case NODE_BIG_INTEGER:
    case NODE_IMPORT:
    case NODE_NATIVE: stream_name(stream, &node->text); break;
    case NODE_LIST:
    case NODE_PRINT:
    case NODE_WRITE: stream_optional_name(stream, &node->text); break;
    case NODE_CONSTRUCT:
    case NODE_HAS_SHAPE:
        stream_optional_shape(stream, &node->shape);
        stream_require(stream, node->shape != NULL);
        break;
    case NODE_RECORD:
    case NODE_TYPE_RECORD: stream_bool(stream, &node->is_open); break;
    case NODE_EVALUATE: stream_bool(stream, &node->has_result); break;
    case NODE_STRING: stream_string(stream, &node->string); break;
    case NODE_NAME:
        if (node->variable && node->variable->primitive == PRIMITIVE_WRITE)
            stream_optional_name(stream, &node->text);
        else
            stream_exact_node_fields(stream, node);
        break;
    default: stream_exact_node_fields(stream, node);
    }
}

void stream_node(Stream *stream, Node **place) {
    Node *node = stream_open(stream, SORT_NODE, (void *)place, sizeof *node);
    stream_require(stream, *place != NULL);
    if (!node)
        return;
    STREAM_ENUM(stream, node->kind, NODE_KIND_COUNT);
    stream_marks(stream, &node->marks);
    stream_span(stream, &node->span);
    stream_optional_variable(stream, &node->variable);
    if (node->variable && stream_choice(stream, node->name == node->variable->name, 2))
        STREAM_SET(stream, node->name, node->variable->name);
    else
        stream_optional_name(stream, &node->name);
    stream_optional_name(stream, &node->qualifier);
    stream_optional_type(stream, &node->type);
    stream_union(stream, node);
    STREAM_VECTOR(stream, Node *, node->kids, stream_node);
    stream_close(stream);
}
