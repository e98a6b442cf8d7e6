// Names for the children of the nodes in node_kinds.h, beside this file.
#pragma once

#include "base/tree/data_children.h"

NAME_CHILD(case_body, LAST_CHILD)
NAME_CHILD(loop_body, LAST_CHILD)
NAME_CHILD(labelled_body, 1)

NAME_CHILD(step_binder, 0)
NAME_CHILD(step_first_value, 1)
NAME_CHILD(step_next_value, 2)

NAME_CHILD(try_body, 0)
NAME_CHILD(try_binder, 1)
NAME_CHILD(try_handler, 2)

NAME_CHILD(stored_value, 2)

NAME_CHILD(proclaimed_binder, 0)
NAME_CHILD(proclaimed_type, 1)
