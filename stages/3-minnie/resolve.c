// Name resolution: Minnie's own rules. The general ones are in stage 2's resolver.c.
//
// Takes the library's declarations and the program's. Guarantees that every name points to its
// Variable, and that each declared name has one definition. The tree becomes one recursive group
// for the library, one for the program, and then the evaluates. A definition that was declared
// ahead keeps that type as its binder's child, for `infer` to check too.
//
//     type b :: T end  type a :: T def a = b end  evaluate a end  def b = nil end
//     =>  (let-rec ...) (let-rec (let a (typed b T)) (let b (typed nil T))) (evaluate a)
#include "base/source/diagnostic.h"
#include "base/tree/data_children.h"
#include "stages/2-v/resolve/resolver.h"
#include "stages/3-minnie/passes.h"

typedef struct MinnieResolver {
    Resolver general; // first, so that a rule can get from it to the whole
    Variable *nil, *null;
    Map first;    // Name -> the first declaration of it in the file, even if that is still to come
    Map defined;  // Name -> the binder of its definition, once that has been reached
    Name letting; // the name of the innermost `let` whose value is being resolved
} MinnieResolver;

// Each goes by its primitive's name.
static const Primitive STANDARD[] = {
    PRIMITIVE_HEAD,    PRIMITIVE_TAIL,    PRIMITIVE_IS_NIL, PRIMITIVE_LEFT,      PRIMITIVE_RIGHT,
    PRIMITIVE_NONNULL, PRIMITIVE_IS_NULL, PRIMITIVE_VALUE,  PRIMITIVE_READ_CHAR, PRIMITIVE_WRITE,
};
static const Primitive FOR_THE_LIBRARY[] = {
    PRIMITIVE_STRICTLY,  PRIMITIVE_AS_PAIR, PRIMITIVE_CODE,
    PRIMITIVE_HAS_INPUT, PRIMITIVE_INPUT,   PRIMITIVE_PART_COUNT,
};

// What a program sees of the library.
static const struct {
    const char *name, *definition;
} EXPORTS[] = {{"seq", "seq"}, {"bindseq", "bindseq"}, {"readInt", "readInt"}, {"++", "append"}};

// ---- Expressions ----

// Two ways to use an undeclared name have better remedies than another spelling.
static bool explain_undeclared(const MinnieResolver *minnie, const Node *name) {
    const Node *later = map_get(&minnie->first, name->name);
    if (name->name == minnie->letting) {
        add_hint(error_at(name->span, "`%s` is not declared", name->name),
                 "`let` is not recursive; a value that uses itself needs `type` and `def`");
    } else if (later) {
        Diagnostic *error = error_at(name->span, "`%s` is used before it is declared", name->name);
        add_hint(error, "declare it ahead with `type %s :: T end`, where T is its type",
                 name->name);
        add_note(error, let_binder(later)->span, "it is declared here");
    }
    return name->name == minnie->letting || later;
}

static Node *resolve_name(const MinnieResolver *minnie, Node *name) {
    const Variable *variable = find_variable(&minnie->general, name);
    if (variable == minnie->nil)
        return ast_construct(&NIL_SHAPE, name->span, (Nodes){0});
    if (variable == minnie->null)
        return ast_construct(&NULL_SHAPE, name->span, (Nodes){0});
    return !variable && explain_undeclared(minnie, name) ? name : NULL;
}

// `let x = A` and `(x <- A)` alike: A cannot see x.
static Node *resolve_binding(MinnieResolver *minnie, Node *binding) {
    Name outer = minnie->letting;
    if (binding->kind == NODE_LET)
        minnie->letting = let_binder(binding)->name;
    binding->kids.items[1] = resolve_node(&minnie->general, kid(binding, 1));
    minnie->letting = outer;
    declare_pattern(&minnie->general, kid(binding, 0));
    return binding;
}

static Node *own_rule(Resolver *resolver, Node *node) {
    MinnieResolver *minnie = (MinnieResolver *)resolver;
    switch (node->kind) {
    case NODE_NAME: return resolve_name(minnie, node);
    case NODE_LET:
    case NODE_BIND: return resolve_binding(minnie, node);
    case NODE_SEQUENCE: resolve_scope(resolver, node, 0, 0); return node;
    default: return NULL;
    }
}

// ---- Declarations ----

static void report_twice(const Node *binder, const Node *earlier, const char *done) {
    add_note(error_at(binder->span, "`%s` is %s twice", binder->name, done), earlier->span,
             "it is first %s here", done);
}

// type x :: T end
static void declare_ahead(MinnieResolver *minnie, Node *declaration) {
    Node *binder = annotated_node(declaration);
    const Node *first = map_get(&minnie->first, binder->name);
    if (first == declaration)
        declare_pattern(&minnie->general, binder);
    else
        report_twice(binder, kid(first, 0), "declared");
}

// The definition shares the variable that earlier uses already point to.
static void join_to_declaration(Node *definition, const Node *declaration) {
    Node *binder = let_binder(definition), *value = let_value(definition),
         *type = annotated_type(declaration);
    binder->variable = variable_of(declaration);
    if (value->kind == NODE_ANNOTATED)
        ast_add(binder, type);
    else
        definition->kids.items[1] = NODE(NODE_ANNOTATED, value->span, value, type);
}

// type x :: T def x = A end, or just def x = A end
static Node *resolve_definition(MinnieResolver *minnie, Node *definition) {
    Node *binder = let_binder(definition);
    const Node *first = map_get(&minnie->first, binder->name);
    const Node *earlier = map_get(&minnie->defined, binder->name);
    if (earlier) {
        report_twice(binder, earlier, "defined");
    } else if (first != definition) {
        join_to_declaration(definition, first);
    } else {
        declare_pattern(&minnie->general, binder);
        if (let_value(definition)->kind != NODE_ANNOTATED)
            add_hint(error_at(binder->span, "`%s` is defined without a type", binder->name),
                     "put `type %s :: T` before `def`, where T is its type", binder->name);
    }
    if (!earlier)
        map_put(&minnie->defined, binder->name, binder);
    definition->kids.items[1] = resolve_node(&minnie->general, let_value(definition));
    return definition;
}

static void check_defined(const MinnieResolver *minnie, const Node *declaration) {
    const Node *binder = annotated_node(declaration);
    if (binder->variable && !map_get(&minnie->defined, binder->name))
        add_hint(error_at(binder->span, "`%s` is declared but never defined", binder->name),
                 "define it later with `def %s = ... end`", binder->name);
}

// Adds to the block one group of all the definitions, and then the evaluates.
static void resolve_file(MinnieResolver *minnie, Node *block, Span span, Nodes declarations) {
    FOR_EACH (Node *, declaration, declarations)
        if (declaration->kind != NODE_EVALUATE &&
            !map_get(&minnie->first, kid(declaration, 0)->name))
            map_put(&minnie->first, kid(declaration, 0)->name, declaration);
    Node *group = ast_leaf(NODE_LET_REC, span);
    ast_add(block, group);
    FOR_EACH (Node *, declaration, declarations) {
        switch (declaration->kind) {
        case NODE_ANNOTATED: declare_ahead(minnie, declaration); break;
        case NODE_LET: ast_add(group, resolve_definition(minnie, declaration)); break;
        default: ast_add(block, resolve_node(&minnie->general, declaration)); break;
        }
    }
    FOR_EACH (Node *, declaration, declarations)
        if (declaration->kind == NODE_ANNOTATED)
            check_defined(minnie, declaration);
}

// At the REPL a program has many sources, and each may define again the names of those before it.
static void resolve_sources(MinnieResolver *minnie, Node *block, Span span, Nodes declarations) {
    scope_open(&minnie->general.scopes);
    Nodes file = {0};
    FOR_EACH (Node *, declaration, declarations) {
        if (file.count && may_redeclare(declaration->span, LAST(file)->span)) {
            resolve_file(minnie, block, span, file);
            minnie->first = minnie->defined = (Map){0};
            file = (Nodes){0};
        }
        PUSH(file, declaration);
    }
    resolve_file(minnie, block, span, file);
}

static void declare_primitives(MinnieResolver *minnie, const Primitive *primitives, int count) {
    for (int i = 0; i < count; i++)
        declare_builtin(&minnie->general, PRIMITIVE_INFO[primitives[i]].name, primitives[i]);
}

static MinnieResolver standard_resolver(void) {
    MinnieResolver minnie = {.general = {.own_rule = own_rule}};
    declare_primitives(&minnie, STANDARD, COUNT_OF(STANDARD));
    minnie.nil = declare_builtin(&minnie.general, "nil", NO_PRIMITIVE);
    minnie.null = declare_builtin(&minnie.general, "null", NO_PRIMITIVE);
    return minnie;
}

// The library and the program each have a resolver, so neither sees the other's names by accident.
void minnie_resolve(Program *program) {
    const Node *file = program->tree, *prelude = kid(file, 0);
    Node *block = program->tree = ast_leaf(NODE_BLOCK, file->span);

    MinnieResolver library = standard_resolver();
    declare_primitives(&library, FOR_THE_LIBRARY, COUNT_OF(FOR_THE_LIBRARY));
    resolve_sources(&library, block, prelude->span, prelude->kids);

    MinnieResolver user = standard_resolver();
    for (int i = 0; i < COUNT_OF(EXPORTS); i++)
        scope_bind(&user.general.scopes, intern(EXPORTS[i].name),
                   library_function(block, EXPORTS[i].definition));
    resolve_sources(&user, block, file->span, kids_from(file, 1));
}
