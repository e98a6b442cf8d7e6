// The table of pointer maps (target/abi.h), which say where the references are in an object.
#pragma once

#include "target/runtime/guest.h"

// The size in bytes of a value of this map. Faults if there is no such map.
uint64_t map_value_size(uint64_t number);

// The address of the text of a map's name, or 0 if there is no such map. It never faults.
Address map_name(uint64_t number);

// Visits each reference in a mapped object or a vector, all of whose words C can reach.
void visit_mapped_object(Value *object, RootVisitor *visit);

// Whether that would visit this field. It is for tools, and never faults.
bool is_mapped_reference(const Value *object, uint64_t field);

void maps_close(void);
