// The operations on doubles that RISC-V has no instruction for.
#include "base/source/float_text.h"
#include "target/runtime/runtime.h"

#include <math.h>
#include <string.h>

void rt_print_float(double value) {
    FloatText number = float_text(value);
    guest_write(number.text, strlen(number.text));
    guest_write("\n", 1);
}

double rt_fmod(double x, double y) {
    // Most programs take remainders of small whole numbers, for which fmod is slow.
    if (x >= 1 && x < 0x1p53 && y >= 1 && y < 0x1p53) {
        int64_t whole_x = (int64_t)x, whole_y = (int64_t)y;
        if ((double)whole_x == x && (double)whole_y == y)
            return (double)(whole_x % whole_y);
    }
    return fmod(x, y);
}

double rt_pow(double x, double y) {
    return pow(x, y);
}

double rt_hypot(double x, double y) {
    return hypot(x, y);
}

double rt_sin(double x) {
    return sin(x);
}

double rt_cos(double x) {
    return cos(x);
}

double rt_exp(double x) {
    return exp(x);
}

double rt_log(double x) {
    return log(x);
}
