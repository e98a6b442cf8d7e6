// Arithmetic on integers of any size, for when generated code's own arithmetic will not do.
//
// GMP reads the operands where they lie, and its result is copied to the heap. An integer that
// fits in 63 bits is always small, so a small integer never equals a big one.
#include "target/runtime/integers.h"

#include "target/runtime/heap/collector.h"
#include "target/runtime/objects.h"
#include "target/runtime/runtime.h"

#include <gmp.h>
#include <stdlib.h>

_Static_assert(sizeof(mp_limb_t) == sizeof(Value) && sizeof(long) == sizeof(Value),
               "a field holds one limb, and a long holds a small integer");

// GMP works outside the heap, in several times the room that a product takes. So one of more than
// a megabyte may take only a share of the heap.
enum { MODEST_PRODUCT_BYTES = 1 << 20, PRODUCT_SHARE = 8 };

typedef struct Operand {
    mpz_t number;
    mp_limb_t magnitude; // of a small integer
} Operand;

static mpz_srcptr view(Operand *operand, Value value) {
    if (is_small_integer(value)) {
        long small = small_integer_of(value);
        operand->magnitude = (mp_limb_t)labs(small);
        return mpz_roinit_n(operand->number, &operand->magnitude, small < 0 ? -1 : 1);
    }
    Object big = object_of_kind(value, OBJECT_BIG_INTEGER);
    if (big.field_count == 0 || big.fields[big.field_count - 1] == 0)
        guest_fault("a big integer has no highest limb", value);
    mp_size_t size = (mp_size_t)big.field_count;
    return mpz_roinit_n(operand->number, (const mp_limb_t *)big.fields, big.detail ? -size : size);
}

static Value value_of(mpz_srcptr number) {
    if (mpz_cmp_si(number, SMALLEST_SMALL_INTEGER) >= 0 &&
        mpz_cmp_si(number, LARGEST_SMALL_INTEGER) <= 0)
        return integer_value(mpz_get_si(number));
    return heap_allocate(OBJECT_BIG_INTEGER, mpz_size(number), mpz_sgn(number) < 0,
                         mpz_limbs_read(number));
}

typedef void Arithmetic(mpz_ptr result, mpz_srcptr a, mpz_srcptr b);

static Value calculate(Arithmetic *arithmetic, Value a, Value b) {
    static mpz_t
        result; // kept, so that GMP seldom allocates and a run that ends here leaks nothing
    static bool is_ready;
    if (!is_ready)
        mpz_init(result);
    is_ready = true;
    Operand left, right;
    arithmetic(result, view(&left, a), view(&right, b));
    return heap_collect_if_due(value_of(result));
}

static void multiply(mpz_ptr result, mpz_srcptr a, mpz_srcptr b) {
    uint64_t bytes = (mpz_size(a) + mpz_size(b)) * sizeof(mp_limb_t);
    if (bytes > MODEST_PRODUCT_BYTES && bytes > heap_capacity() / PRODUCT_SHARE)
        guest_heap_is_full();
    mpz_mul(result, a, b);
}

static Value divisor(Value value) {
    if (value == integer_value(0))
        guest_fail("division by zero");
    return value;
}

Value rt_add(Value a, Value b) {
    return calculate(mpz_add, a, b);
}

Value rt_subtract(Value a, Value b) {
    return calculate(mpz_sub, a, b);
}

Value rt_multiply(Value a, Value b) {
    return calculate(multiply, a, b);
}

Value rt_divide(Value a, Value b) {
    return calculate(mpz_tdiv_q, a, divisor(b));
}

Value rt_remainder(Value a, Value b) {
    return calculate(mpz_tdiv_r, a, divisor(b));
}

int integer_compare(Value a, Value b) {
    Operand left, right;
    return mpz_cmp(view(&left, a), view(&right, b));
}

const char *integer_text(Value integer) {
    static char *text;
    Operand operand;
    mpz_srcptr number = view(&operand, integer);
    free(text);
    text = mpz_get_str(NULL, 10, number);
    return text;
}
