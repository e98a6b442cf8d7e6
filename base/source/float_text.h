// Doubles as text. This needs only the C library, so the cross-compiled runtime uses it too.
#pragma once

typedef struct FloatText {
    char text[48];
} FloatText;

// The fewest digits that read back as the same double, laid out as JavaScript lays them out:
// 3, 0.1, 1e+21, 1e-7, NaN, -Infinity, and 0 for both zeros.
FloatText float_text(double value);

// The same, for a language that has integers too: 3.0, 1.0e+21, -0.0.
FloatText float_text_with_point(double value);
