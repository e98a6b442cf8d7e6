// Each operation tries machine arithmetic, and turns to GMP if that would overflow.
#include "semantics/values/integer.h"

#include "semantics/common/heap.h"

#include <gmp.h>
#include <string.h>

_Static_assert(sizeof(mp_limb_t) == sizeof(int64_t) && sizeof(long) == sizeof(int64_t),
               "a small integer is one limb, and one long");

struct BigInteger {
    mp_size_t size; // the number of limbs, negated for a negative number
    mp_limb_t limbs[];
};

// Room to show an integer to GMP without copying it.
typedef struct View {
    mpz_t number;
    mp_limb_t limb;
} View;

static mpz_srcptr view(View *room, Value value) {
    if (value.sort == SORT_BIG_INTEGER)
        return mpz_roinit_n(room->number, value.big->limbs, value.big->size);
    room->limb = value.integer < 0 ? -(mp_limb_t)value.integer : (mp_limb_t)value.integer;
    return mpz_roinit_n(room->number, &room->limb, value.integer < 0 ? -1 : 1);
}

// Where GMP puts each result. There is only one, so a run that is cut short leaks nothing.
static mpz_ptr scratch(void) {
    static mpz_t number;
    static bool is_ready;
    if (!is_ready)
        mpz_init(number);
    is_ready = true;
    return number;
}

static Value keep(mpz_srcptr number) {
    if (mpz_fits_slong_p(number))
        return integer_value(mpz_get_si(number));
    size_t bytes = mpz_size(number) * sizeof(mp_limb_t);
    BigInteger *big = heap_take_bytes(sizeof(BigInteger) + bytes);
    big->size = mpz_sgn(number) * (mp_size_t)mpz_size(number);
    memcpy(big->limbs, mpz_limbs_read(number), bytes);
    return (Value){SORT_BIG_INTEGER, .big = big};
}

static Value compute(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Value left, Value right) {
    View left_room, right_room;
    mpz_srcptr x = view(&left_room, left), y = view(&right_room, right);
    if (operation == mpz_mul)
        heap_check_number((mpz_size(x) + mpz_size(y)) * sizeof(mp_limb_t));
    operation(scratch(), x, y);
    return keep(scratch());
}

static bool are_small(Value left, Value right) {
    return left.sort == SORT_INTEGER && right.sort == SORT_INTEGER;
}

Value integer_from_text(const char *text) {
    mpz_set_str(scratch(), text, 10);
    return keep(scratch());
}

const char *integer_to_text(Value integer) {
    View room;
    mpz_srcptr number = view(&room, integer);
    return mpz_get_str(heap_take_bytes(mpz_sizeinbase(number, 10) + sizeof "-"), 10, number);
}

Value integer_add(Value left, Value right) {
    int64_t sum;
    if (are_small(left, right) && !__builtin_add_overflow(left.integer, right.integer, &sum))
        return integer_value(sum);
    return compute(mpz_add, left, right);
}

Value integer_subtract(Value left, Value right) {
    int64_t difference;
    if (are_small(left, right) && !__builtin_sub_overflow(left.integer, right.integer, &difference))
        return integer_value(difference);
    return compute(mpz_sub, left, right);
}

Value integer_multiply(Value left, Value right) {
    int64_t product;
    if (are_small(left, right) && !__builtin_mul_overflow(left.integer, right.integer, &product))
        return integer_value(product);
    return compute(mpz_mul, left, right);
}

// Dividing the least small integer by -1 overflows, here and in the remainder.
Value integer_divide(Value left, Value right) {
    if (are_small(left, right) && left.integer != INT64_MIN)
        return integer_value(left.integer / right.integer);
    return compute(mpz_tdiv_q, left, right);
}

Value integer_remainder(Value left, Value right) {
    if (are_small(left, right) && left.integer != INT64_MIN)
        return integer_value(left.integer % right.integer);
    return compute(mpz_tdiv_r, left, right);
}

int integer_order(Value left, Value right) {
    if (are_small(left, right))
        return (left.integer > right.integer) - (left.integer < right.integer);
    View left_room, right_room;
    int order = mpz_cmp(view(&left_room, left), view(&right_room, right));
    return (order > 0) - (order < 0);
}

int integer_sign(Value integer) {
    return integer_order(integer, integer_value(0));
}
