// Names for the children of the nodes for data, patterns and written types.
#pragma once

#include "base/tree/children.h"

// What a field, an item or a member is taken from.
NAME_CHILD(accessed_object, 0)

NAME_CHILD(index_operand, 1)
NAME_CHILD(slice_from, 1)
NAME_CHILD(slice_to, 2)

NAME_CHILD(entry_value, 0)

// Of a match or a switch.
NAME_CHILD(match_subject, 0)

NAME_CHILD(arm_pattern, 0)
NAME_CHILD(arm_guard, 1)
NAME_CHILD(arm_body, 2)

NAME_CHILD(catch_handler, LAST_CHILD)

NAME_CHILD(annotated_node, 0)
NAME_CHILD(annotated_type, 1)

NAME_CHILD(comprehension_list, 0)
NAME_CHILD(comprehension_pattern, 1)
NAME_CHILD(comprehension_body, 2)
