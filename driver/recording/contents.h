// What a recording holds, by the file that describes it. A pointer may be NULL only where the
// function's name or comment says so.
#pragma once

#include "base/ir/ir.h"
#include "base/tree/ast.h"
#include "driver/recording/stream.h"

// ---- sources.c ----

void stream_source(Stream *stream, const Source **place);
void stream_span(Stream *stream, Span *span);

// ---- trees.c ----

void stream_node(Stream *stream, Node **place);
void stream_variable(Stream *stream, Variable **place);
void stream_kind(Stream *stream, Kind *kind);

// ---- shapes.c ----

// The table of base/tree/shape.h, which must come before any shape.
void stream_data_shapes(Stream *stream);
void stream_optional_shape(Stream *stream, const Shape **place);

// ---- types.c ----

void stream_type(Stream *stream, Type **place);
void stream_optional_type(Stream *stream, Type **place);
void stream_types(Stream *stream, Types *types);

// ---- exact_types.c ----

bool is_exact_constructor(const TypeConstructor *constructor);
void stream_exact_constructor(Stream *stream, const TypeConstructor **place);

// The only type that a constructor makes, if it is a primary type or a length; otherwise NULL.
Type *sole_exact_type(const TypeConstructor *constructor);

void stream_optional_definition(Stream *stream, Definition **place);
void stream_optional_leg(Stream *stream, const Leg **place);

// The rest of every definition that has been met. It must come after the tree.
void stream_definition_bodies(Stream *stream);

// ---- exact_trees.c ----

// The fields that only programs with exact types use.
void stream_exact_node_fields(Stream *stream, Node *node);
void stream_exact_variable_fields(Stream *stream, Variable *variable);

// ---- ir.c ----

void stream_ir(Stream *stream, IrProgram *ir);
