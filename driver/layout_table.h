// A type's layout as a table, for `ladder types --layout` and for the explorer.
#pragma once

#include "base/tree/ast.h"
#include "base/tree/type_text.h"

typedef enum LayoutColumn {
    COLUMN_LEG,
    COLUMN_OFFSET,
    COLUMN_SIZE,
    COLUMN_FIELD,
    COLUMN_CONTENTS,
    COLUMN_COUNT
} LayoutColumn;

typedef enum RowKind { ROW_HEADINGS, ROW_FIELD, ROW_MARK, ROW_PADDING } RowKind;

typedef struct LayoutRow {
    RowKind kind;
    Span span;
    const char *cells[COLUMN_COUNT];
} LayoutRow;

typedef struct LayoutTable {
    const Node *declaration;
    const char *summary;       // "16 bytes, aligned to 8"
    LayoutColumn first_column; // a struct has no use for COLUMN_LEG
    VECTOR(LayoutRow) rows;    // the headings, and then every bit of each leg, in order
} LayoutTable;

typedef VECTOR(LayoutTable) LayoutTables;

// One for each type that has no parameters and is not the library's. The tree must be typed.
LayoutTables layout_tables(Node *tree, const TypeNotation *notation);

void layout_table_print(Buffer *out, const LayoutTable *table);
