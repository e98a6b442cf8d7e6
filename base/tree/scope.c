// One table serves all scopes. Closing a scope puts back the bindings that it hid.
#include "base/tree/scope.h"

#include "base/source/diagnostic.h"

void scope_open(Scopes *scopes) {
    scopes->depth++;
}

void scope_close(Scopes *scopes) {
    while (scopes->bindings.count && LAST(scopes->bindings)->depth == scopes->depth) {
        Binding *binding = POP(scopes->bindings);
        map_put(&scopes->visible, binding->name, binding->hidden);
    }
    scopes->depth--;
}

void scope_bind(Scopes *scopes, Name name, void *meaning) {
    Binding *binding = NEW(Binding);
    *binding = (Binding){name, meaning, scopes->depth, map_get(&scopes->visible, name)};
    map_put(&scopes->visible, name, binding);
    PUSH(scopes->bindings, binding);
}

void *scope_find(const Scopes *scopes, Name name) {
    Binding *binding = map_get(&scopes->visible, name);
    return binding ? binding->meaning : NULL;
}

void *scope_find_here(const Scopes *scopes, Name name) {
    Binding *binding = map_get(&scopes->visible, name);
    return binding && binding->depth == scopes->depth ? binding->meaning : NULL;
}

Name scope_suggest(const Scopes *scopes, Name name) {
    if (error_count() > MOST_ERRORS_SHOWN)
        return NULL;
    Suggestion suggestion = {.word = name};
    for (int i = scopes->bindings.count - 1; i >= 0; i--)
        suggestion_consider(&suggestion, scopes->bindings.items[i]->name);
    return suggestion.best;
}
