// Names in the headers that have changed, for files that were written with the old ones. The build
// puts this before each file in stages/.
#pragma once

#define DEEPEST_GROUND_TYPE DEEPEST_CONCRETE_TYPE
#define GROUND_LEVEL CONCRETE_LEVEL
#define Home VariableLocation
#define Homes VariableLocations
#define MOST_OUTLINE_BYTES MOST_DESCRIPTOR_BYTES
#define Piece Component
#define Pieces Components
#define choose_ground_instance choose_concrete_instance
#define copy_ground copy_concrete
#define declare_pieces declare_components
#define find_homes find_variable_locations
#define ground_depth concrete_depth
#define ground_key concrete_key
#define ground_type concrete_type
#define ground_types concrete_types
#define ground_use concrete_use
#define home_of variable_location
#define homes locations
#define is_in_pieces is_in_components
#define partners move_related
#define piece_place component_place
#define pieces components
#define pieces_of_type components_of_type
#define place_in_pieces place_in_components
#define type_outline type_descriptor
#define use_piece use_component
