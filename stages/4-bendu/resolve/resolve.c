// Name resolution: Bendu's own rules. The general ones are in stage 2's resolver.c.
//
// Takes the block of files that `link` made. Guarantees one flat block with no imports, in which
// every name, constructor and declared type points to its Variable. No scope declares a name twice,
// only what is mutable is assigned to, and constructor patterns, types and natives are given the
// right number of parts.
//
//     import "tally" as T; let n = 1; T.total := n
//     =>  (let total 0) (let n 1) (assign total n)
#include "stages/4-bendu/resolve/resolve.h"

#include "base/natives/native.h"
#include "base/tree/data_children.h"
#include "stages/4-bendu/passes.h"

void check_count(const Node *node, const char *name, int expected, const char *noun) {
    if (node->kids.count != expected)
        error_at(node->span, "`%s` takes %d %s%s, but is given %d", name, expected, noun,
                 expected == 1 ? "" : "s", node->kids.count);
}

// ---- Names and patterns ----

static bool explain_recursion(const BenduResolver *bendu, const Node *use) {
    if (!bendu->letting || bendu->letting->name != use->name)
        return false;
    add_hint(error_at(use->span, "`%s` is not declared", use->name),
             "only a function, declared as in `let %s(x) = ...`, can use itself", use->name);
    return true;
}

// Gives false to leave an unqualified name to the general rules.
static bool resolve_own_name(BenduResolver *bendu, Node *use) {
    if (use->qualifier) {
        resolve_qualified(bendu, VALUES, use);
        return true;
    }
    return !find_variable(&bendu->general, use) &&
           (explain_recursion(bendu, use) || explain_not_imported(bendu, VALUES, use));
}

static void resolve_constructor_pattern(BenduResolver *bendu, Node *pattern) {
    Node *name = ast_named(NODE_NAME, pattern->span, pattern->name, (Nodes){0});
    name->qualifier = pattern->qualifier;
    pattern->qualifier = NULL;
    pattern->variable = resolve_node(&bendu->general, name)->variable;
    if (!pattern->variable)
        return;
    pattern->kind = NODE_CONSTRUCT;
    pattern->shape = pattern->variable->shape;
    check_count(pattern, pattern->name, pattern->shape->field_count, "field");
}

static bool own_pattern_rule(Resolver *resolver, Node *pattern) {
    BenduResolver *bendu = (BenduResolver *)resolver;
    switch (pattern->kind) {
    case NODE_BINDER: declare_name(bendu, VALUES, pattern, NULL); return true;
    case NODE_ANNOTATED:
        declare_pattern(resolver, annotated_node(pattern));
        resolve_node(resolver, annotated_type(pattern));
        return true;
    case NODE_CONSTRUCTOR_PATTERN: resolve_constructor_pattern(bendu, pattern); return false;
    default: return false;
    }
}

// ---- Expressions ----

static Node *resolve_kid(Node *node, void *resolver) {
    return resolve_node(resolver, node);
}

// The parser allows only a name, an item or a slice, and arrays are always mutable.
static void check_mutable(const Node *target) {
    const Variable *variable = target->kind == NODE_NAME ? target->variable : NULL;
    if (!variable || variable->is_assigned)
        return;
    Diagnostic *error =
        error_at(target->span, "cannot assign to `%s`, which is immutable", target->name);
    add_note(error, variable->span, "it is declared here");
    if (!variable->shape && !variable->span.source->is_library)
        add_hint(error, "to make it mutable, declare it as `%s!`", variable->name);
}

static void check_native(const Node *call) {
    const Foreign *native = foreign_named(call->text);
    if (native)
        check_count(call, call->text, foreign_parameter_count(native), "argument");
    else
        add_hint(error_at(call->span, "there is no native function `%s`", call->text),
                 "`--native FILE.so` adds the functions of a C library");
}

// ---- Blocks and files ----

static void add_item(BenduResolver *bendu, Node *block, Node *item) {
    switch (item->kind) {
    case NODE_LET_GROUP: resolve_let_group(bendu, block, item); break;
    case NODE_DATA_TYPES:
        resolve_data_types(bendu, item);
        ast_add(block, item);
        break;
    default: ast_add(block, resolve_node(&bendu->general, item)); break;
    }
}

static Node *resolve_block(BenduResolver *bendu, Span span, Nodes items) {
    Node *block = ast_leaf(NODE_BLOCK, span);
    scope_open(&bendu->general.scopes);
    scope_open(&bendu->types);
    FOR_EACH (Node *, item, items)
        add_item(bendu, block, item);
    scope_close(&bendu->types);
    scope_close(&bendu->general.scopes);
    return block;
}

static Node *own_rule(Resolver *resolver, Node *node) {
    BenduResolver *bendu = (BenduResolver *)resolver;
    switch (node->kind) {
    case NODE_NAME: return resolve_own_name(bendu, node) ? node : NULL;
    case NODE_BLOCK: return resolve_block(bendu, node->span, node->kids);
    case NODE_LET_GROUP: // anywhere but in a block, a declaration has a block to itself
    case NODE_DATA_TYPES: return resolve_block(bendu, node->span, NODES(node));
    case NODE_RECORD: // a later entry overrides an earlier one, so they stay in order
        return ast_rewrite_kids(node, resolve_kid, resolver);
    case NODE_ASSIGN:
        check_mutable(assign_target(ast_rewrite_kids(node, resolve_kid, resolver)));
        return node;
    case NODE_NATIVE: check_native(node); return NULL;
    case NODE_TYPE_NAME: resolve_type_name(bendu, node); return NULL;
    case NODE_TYPE_VARIABLE: check_type_variable(bendu, node); return node;
    default: return NULL;
    }
}

// `modules` maps the path of each earlier file to its Module.
static void resolve_file(Node *block, const Node *file, Map *modules, Map *data_types) {
    BenduResolver bendu = {.general = {.own_rule = own_rule, .own_pattern_rule = own_pattern_rule},
                           .module = NEW(Module),
                           .data_types = data_types};
    bendu.module->source = file->span.source;
    scope_open(&bendu.general.scopes);
    FOR_EACH (Node *, item, file->kids) {
        if (item->kind == NODE_IMPORT)
            import_module(&bendu, item, map_get(modules, intern(item->text)));
        else
            add_item(&bendu, block, item);
    }
    map_put(modules, intern(file->span.source->path), bendu.module);
}

void bendu_resolve(Program *program) {
    const Node *files = program->tree;
    Node *block = program->tree = ast_leaf(NODE_BLOCK, files->span);
    Map modules = {0}, data_types = {0};
    FOR_EACH (const Node *, file, files->kids)
        resolve_file(block, file, &modules, &data_types);
    if (block->kids.count == 0)
        ast_add(block, ast_unit(block->span));
}
