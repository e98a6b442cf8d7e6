// The table of natives: the built-in ones, and those that shared libraries add.
#include "base/natives/native.h"

#include "base/natives/tables.h"
#include "base/support/arena.h"
#include "base/support/map.h"
#include "base/support/name.h"

#include <dlfcn.h>
#include <string.h>

static Map by_name;

static void add_native(const Foreign *native) {
    map_put(&by_name, intern(native->name), (void *)native);
}

static void add_built_in_natives(void) {
    if (by_name.count > 0)
        return;
    const Foreign *tables[] = {MATH_NATIVES, STRING_NATIVES, CONVERSION_NATIVES, SYSTEM_NATIVES};
    for (int i = 0; i < COUNT_OF(tables); i++)
        for (const Foreign *native = tables[i]; native->name; native++)
            add_native(native);
}

const Foreign *foreign_named(const char *name) {
    add_built_in_natives();
    return map_get(&by_name, intern(name));
}

int foreign_parameter_count(const Foreign *native) {
    int count = 0;
    while (count < FOREIGN_MAX_PARAMETERS && native->parameters[count])
        count++;
    return count;
}

// What is wrong with an entry of a shared library's table, or NULL.
static const char *fault_of(const Foreign *native) {
    if (foreign_named(native->name))
        return "has the name of another native";
    if (!native->function)
        return "has no function";
    if (native->result < FOREIGN_UNIT || native->result > FOREIGN_STRING)
        return "must give a Unit, Bool, Int, Float, Char or String";
    for (int i = 0; i < foreign_parameter_count(native); i++)
        if (native->parameters[i] < FOREIGN_UNIT || native->parameters[i] > FOREIGN_ARRAY)
            return "has a parameter of an unknown type";
    return NULL;
}

const char *foreign_load(const char *path) {
    // Given a name with no slash, dlopen would search the system's folders instead of this one.
    const char *file = strchr(path, '/') ? path : arena_format("./%s", path);
    void *library = dlopen(file, RTLD_NOW | RTLD_LOCAL);
    if (!library)
        return arena_format("%s", dlerror());
    const Foreign *table = dlsym(library, "ladder_natives");
    if (!table)
        return "it does not define the table `ladder_natives`";
    for (const Foreign *native = table; native->name; native++) {
        if (foreign_named(native->name) == native)
            continue; // the same file was named twice
        const char *fault = fault_of(native);
        if (fault)
            return arena_format("its native `%s` %s", native->name, fault);
        add_native(native);
    }
    return NULL;
}
