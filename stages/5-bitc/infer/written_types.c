// The meaning of the types that a program writes. Each is a type and a mutability:
//
//     (mutable int32)             mutable,   int32
//     (vector (mutable int32))    immutable, a vector of mutable cells of int32
//     (array (mutable int32) 4)   mutable,   an array of four int32
#include "stages/5-bitc/infer/infer.h"

#include <string.h>

static bool is_built_in(const Node *written, const char *name) {
    return written->kind == NODE_TYPE_NAME && !written->definition &&
           strcmp(written->name, name) == 0;
}

static Cell immutable(Type *type) {
    return (Cell){immutable_mark(), type};
}

int open_type_scope(Typing *typing) {
    int outer_level = typing->type_variable_level;
    scope_open(&typing->core.type_names);
    typing->type_variable_level = typing->core.level;
    return outer_level;
}

void close_type_scope(Typing *typing, int outer_level) {
    scope_close(&typing->core.type_names);
    typing->type_variable_level = outer_level;
}

// 'a may stand for a mutable type, so it is a pair of variables.
static Cell type_variable_cell(Typing *typing, Name name) {
    Type *known = scope_find(&typing->core.type_names, name);
    if (known)
        return (Cell){type_part(type_find(known), 0), type_part(type_find(known), 1)};
    Cell cell = new_cell(typing);
    cell.mutability->level = cell.type->level = typing->type_variable_level;
    cell.type->name = name[0] == '\'' ? name : NULL; // the others were made for patterns
    scope_bind(&typing->core.type_names, name, cell_type(cell));
    return cell;
}

// What is stored in line is copied with the whole, so its mutability is that of the whole.
Cell defined_cell(const Definition *definition, Types cells) {
    Type *mutability = immutable_mark();
    Types arguments = {0};
    FOR_EACH (Type *, cell, cells) {
        Type *own = type_part(cell, 0);
        bool is_copied = definition->is_copied && definition->is_copied[cell_index];
        if (is_copied && own != const_mark() &&
            (own == mutable_mark() || mutability == immutable_mark()))
            mutability = own;
        PUSH(arguments, is_copied ? cell_type(immutable(type_part(cell, 1))) : cell);
    }
    Type *type = type_new(&definition->constructor.constructor, arguments.items, arguments.count);
    return definition->is_boxed ? immutable(TYPE(BOXED_TYPE, cell_type(immutable(type))))
                                : (Cell){mutability, type};
}

static Cell named_cell(Typing *typing, Node *written) {
    Types cells = {0};
    FOR_EACH (Node *, argument, written->kids) {
        Cell cell = written_cell(typing, argument);
        bool is_value = form_of(cell.type) != IS_VARIABLE && !is_reference_type(cell.type);
        if (written->definition->is_nullable && is_value)
            cell = immutable(TYPE(BOXED_TYPE, cell_type(cell)));
        PUSH(cells, cell_type(cell));
    }
    return defined_cell(written->definition, cells);
}

static Cell array_cell(Typing *typing, Node *written) {
    Cell item = written_cell(typing, kid(written, 0));
    const Node *length = kid(written, 1);
    if (length->kind != NODE_INTEGER || length->integer < 1) {
        type_error(typing, length->span, "an array's length must be at least 1, and fit in memory");
        return new_cell(typing);
    }
    return (Cell){item.mutability, TYPE(FIXED_ARRAY_TYPE, item.type, length_type(length->integer))};
}

static Cell unboxed_cell(Typing *typing, Node *written) {
    Cell contents = new_cell(typing);
    Type *reference = written_cell(typing, kid(written, 0)).type;
    if (!unify(reference, TYPE(BOXED_TYPE, cell_type(contents)), &(Clash){0}))
        type_error(typing, written->span, "`%s` is not a boxed type", shown(reference));
    return contents;
}

static Cell misplaced(Typing *typing, const Node *written, const char *where) {
    type_error(typing, written->span, "`%s` can only be the type of %s", written->name, where);
    return new_cell(typing);
}

static Cell built_in_cell(Typing *typing, Node *written) {
    if (written->kids.count == 0)
        return immutable(primary_type(written->name));
    if (is_built_in(written, "array"))
        return array_cell(typing, written);
    if (is_built_in(written, "unboxed"))
        return unboxed_cell(typing, written);
    if (is_built_in(written, "bitfield"))
        return misplaced(typing, written, "a field or a tag");
    if (is_built_in(written, "ByRef"))
        return misplaced(typing, written, "a parameter");
    if (is_built_in(written, "ArrayRef"))
        return misplaced(typing, written, "a parameter or a local variable");
    Cell inner = written_cell(typing, kid(written, 0));
    if (is_built_in(written, "mutable"))
        return (Cell){mutable_mark(), inner.type};
    if (is_built_in(written, "const"))
        return (Cell){const_mark(), inner.type};
    return immutable(
        TYPE(is_built_in(written, "boxed") ? BOXED_TYPE : VECTOR_TYPE, cell_type(inner)));
}

static Cell function_cell(Typing *typing, Node *written) {
    Types parts = {0};
    FOR_EACH (Node *, parameter, parameters_of(written))
        PUSH(parts, written_parameter(typing, parameter).type);
    PUSH(parts, written_cell(typing, last_kid(written)).type);
    return immutable(type_new(&FUNCTION_TYPE, parts.items, parts.count));
}

static Cell meaning(Typing *typing, Node *written) {
    switch (written->kind) {
    case NODE_TYPE_VARIABLE: return type_variable_cell(typing, written->name);
    case NODE_METHOD:
    case NODE_TYPE_FUNCTION: return function_cell(typing, written);
    case NODE_TYPE_NAME:
        return written->definition ? named_cell(typing, written) : built_in_cell(typing, written);
    case NODE_FORALL:
        FOR_EACH (Node *, constraint, parameters_of(written))
            require(typing, written_constraint(typing, constraint));
        return written_cell(typing, last_kid(written));
    default: ast_unexpected(written, "reading a type");
    }
}

Cell written_cell(Typing *typing, Node *written) {
    typing->core.byte_limit += TYPE_BYTES_PER_NODE;
    Cell cell = meaning(typing, written);
    written->type = cell.type;
    return cell;
}

Cell written_parameter(Typing *typing, Node *written) {
    bool is_alias = is_built_in(written, "ByRef");
    if (!is_alias && !is_built_in(written, "ArrayRef"))
        return written_cell(typing, written);
    Type *cell = cell_type(written_cell(typing, kid(written, 0)));
    return immutable(written->type = TYPE(is_alias ? BY_REF_TYPE : ARRAY_REF_TYPE, cell));
}

void written_slot(Typing *typing, Node *written, Slot *slot) {
    bool is_mutable = is_built_in(written, "mutable");
    Node *bitfield = is_mutable ? kid(written, 0) : written;
    bool has_width = is_built_in(bitfield, "bitfield");
    Cell cell = written_cell(typing, has_width ? kid(bitfield, 0) : written);
    slot->type = cell.type;
    slot->mutability = is_mutable ? mutable_mark() : cell.mutability;
    if (!has_width)
        return;
    const Node *width = kid(bitfield, 1);
    int most = is_integer_type(cell.type) ? number_bits(cell.type) : form_of(cell.type) == IS_BOOL;
    if (most == 0)
        type_error(typing, bitfield->span,
                   "a bitfield must be of an integer type or bool, not `%s`", shown(cell.type));
    else if (width->kind != NODE_INTEGER || width->integer < 1 || width->integer > most)
        type_error(typing, width->span, "a bitfield of `%s` has from 1 to %d bits",
                   shown(cell.type), most);
    else
        slot->bits = (int)width->integer;
}

Constraint *written_constraint(Typing *typing, Node *written) {
    Types arguments = {0};
    FOR_EACH (Node *, argument, written->kids)
        PUSH(arguments, written_cell(typing, argument).type);
    return new_constraint(written->class, arguments, written->span);
}
