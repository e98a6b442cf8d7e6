// Methods and objects, which inference spells out. An object is two words: a table of functions,
// and the instance that they are to be given, with its type forgotten.
//
//     (s.area 2)   =>   (call square.area s 2)
//     (shape s)    =>   (make shape (make table (function (self x) (call square.area self x))) s)
//     (o.area 2)   =>   (call (member area (member table o)) (member instance o) 2)
#include "base/tree/data_children.h"
#include "stages/2-v/generalise.h"
#include "stages/5-bitc/infer/infer.h"
#include "stages/5-bitc/typed_tree.h"

// No program can spell these names.
static const char TABLE[] = "method table", INSTANCE[] = "the instance";

const Node *find_method(Typing *typing, Type *type, Name name) {
    const Definition *definition = definition_of(referent((Cell){NULL, type}).type);
    const Nodes *methods = definition ? map_get(&typing->methods, definition) : NULL;
    for (int i = 0; methods && i < methods->count; i++)
        if (methods->items[i]->name == name)
            return methods->items[i];
    return NULL;
}

static Type *forgotten_type(void) {
    return TYPE(BOXED_TYPE, cell_type((Cell){immutable_mark(), type_unit()}));
}

static Leg *only_leg(Definition *definition) {
    Leg *leg = NEW(Leg);
    *leg = (Leg){.name = definition->constructor.constructor.name, .definition = definition};
    PUSH(definition->legs, leg);
    return leg;
}

static void add_slot(Leg *leg, const char *name, Span span, Type *type) {
    PUSH(leg->slots,
         (Slot){.name = intern(name), .span = span, .type = type, .mutability = immutable_mark()});
}

void define_object(Typing *typing, Definition *object, Node *constructor) {
    Definition *table =
        definition_new(arena_format("%s.table", constructor->name), DEFINES_STRUCT, object->span);
    table->is_boxed = true;
    table->parameters = object->parameters;
    table->cells = object->cells;
    Leg *methods = only_leg(table), *whole = only_leg(object);
    FOR_EACH (Node *, entry, constructor->kids) {
        if (entry_value(entry)->kind != NODE_METHOD) {
            type_error(typing, entry->span, "every field of an object must be a method");
            continue;
        }
        Types parts = {0};
        PUSH(parts, forgotten_type());
        Type *written = written_cell(typing, entry_value(entry)).type;
        FOR_EACH (Type *, part, written->parts)
            PUSH(parts, part);
        add_slot(methods, entry->name, entry->span,
                 type_new(&FUNCTION_TYPE, parts.items, parts.count));
    }
    check_type_definition(typing, table, methods);
    add_slot(whole, TABLE, object->span, defined_cell(table, table->cells).type);
    add_slot(whole, INSTANCE, object->span, forgotten_type());
    constructor->variable->leg = whole;
    FOR_EACH (Slot, slot, methods->slots)
        generalise(slot.type, OUTERMOST_LEVEL);
}

// Adds `let name = value` to a block. The value has been inferred, so that is not done again.
static Variable *hold(Node *block, Node *value, const char *name) {
    Variable *variable = variable_new(name, value->span);
    variable->is_located = true;
    ast_add(block, ast_let(variable, value));
    return variable;
}

static Node *member(Node *owner, const char *name) {
    return ast_named(NODE_MEMBER, owner->span, intern(name), NODES(owner));
}

void rewrite_method_call(Node *call, const Node *method) {
    Span span = call->span;
    Node *owner = accessed_object(call_callee(call)), *block = ast_leaf(NODE_BLOCK, span),
         *rewritten;
    const Definition *definition = definition_of(referent((Cell){NULL, owner->type}).type);
    if (definition->kind == DEFINES_OBJECT) {
        Variable *object = hold(block, owner, "object");
        rewritten =
            NODE(NODE_CALL, span, member(member(ast_use(object, span), TABLE), method->name),
                 member(ast_use(object, span), INSTANCE));
    } else {
        if (!definition->is_boxed && form_of(owner->type) == IS_BOXED)
            owner = NODE(NODE_DEREF, owner->span, owner);
        rewritten = NODE(NODE_CALL, span,
                         ast_use(entry_value(method)->variable, call_callee(call)->span), owner);
    }
    FOR_EACH (Node *, argument, kids_from(call, 1))
        ast_add(rewritten, argument);
    *call = *ast_end_block(block, rewritten);
}

static Node *recast(Variable *variable, Type *type, Span span) {
    return with_type(type, PRIMITIVE(PRIMITIVE_SAME, span, typed_use(variable, span)));
}

// A function for the table, which remembers the instance's type and calls its method.
static Node *table_entry(Typing *typing, Node *instance, Name name, Type *type) {
    const Node *method = find_method(typing, instance->type, name);
    const Definition *definition = definition_of(referent((Cell){NULL, instance->type}).type);
    if (!method || !definition->is_boxed || definition->kind != DEFINES_STRUCT) {
        type_error(typing, instance->span,
                   "this object needs a boxed struct with a method `%s`, not `%s`", name,
                   shown(instance->type));
        return with_type(type, ast_fail(instance->span, "no such method"));
    }
    Node *function = forwarding_function(ast_use(entry_value(method)->variable, instance->span),
                                         type_find(type)->parts.count - 1);
    Variable *self = variable_of(function);
    self->type = forgotten_type();
    function_body(function)->kids.items[1] = recast(self, instance->type, instance->span);
    infer(&typing->core, function, by_rule(type, "a struct's method must fit the object's"));
    return function;
}

void rewrite_object_construction(Typing *typing, Node *call) {
    Span span = call->span;
    Type *signature = type_find(use_variable(typing, call_callee(call)));
    if (call->kids.count != 2 || type_is_variable(signature)) {
        type_error(typing, span, "an object is made from one struct");
        *call = *ast_fail(span, "no such object");
        return;
    }
    Node *instance = first_argument(call),
         *table = with_type(type_part(signature, 0), ast_leaf(NODE_MAKE, span));
    known_type(typing, instance);
    table->leg = definition_of(cell_in(table->type).type)->legs.items[0];
    FOR_EACH (Slot, slot, table->leg->slots) {
        Type *type =
            field_cell(typing, (Cell){immutable_mark(), table->type}, table->leg, slot_index).type;
        ast_add(table, table_entry(typing, instance, slot.name, type));
    }
    if (!is_reference_type(instance->type))
        type_error(typing, instance->span, "an object is made from a boxed struct");
    Node *object = NODE(NODE_MAKE, span, table,
                        with_type(forgotten_type(), PRIMITIVE(PRIMITIVE_SAME, span, instance)));
    object->leg = variable_of(call)->leg;
    *call = *with_type(type_last_part(signature), object);
}
