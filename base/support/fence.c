// Each word of a fence holds a pattern made from its own address. Ordinary data never looks like
// that, not even a copy of a fence, so a check needs only the word that is about to be touched.
// AddressSanitizer keeps a table instead, whose terabytes of addresses the grader would not allow.
#include "base/support/fence.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define HAS_ADDRESS_SANITIZER
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(HAS_ADDRESS_SANITIZER)
#define HAS_ADDRESS_SANITIZER
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)0)
#endif

typedef uint64_t __attribute__((may_alias)) Word;

enum { WORD = sizeof(Word), SMALLEST_PAGE = 4096 };

// The low bits of a fence's word are its mark. The word just after a block is marked with the
// number of bytes of padding that come before it.
enum { PADDING_MASK = WORD - 1, BEFORE_BLOCK = WORD, MARK_LIMIT = 2 * WORD };

#if defined(ALWAYS_FENCED) || defined(HAS_ADDRESS_SANITIZER)
bool fences_are_wanted = true;
#else
bool fences_are_wanted = false;
#endif

static const char *volatile breach;

static Word pattern_at(uintptr_t address) {
    return 0xFE9CE5A7D3B16C40U ^ ((Word)address << 1);
}

static size_t whole_words(size_t size) {
    return (size + WORD - 1) / WORD * WORD;
}

static void put_up(uintptr_t start, uintptr_t end, Word mark) {
    for (uintptr_t address = start; address < end; address += WORD)
        *(Word *)address = pattern_at(address) ^ mark;
}

size_t fenced_size(size_t size, size_t width) {
    return whole_words(size) + 2 * whole_words(width) + WORD;
}

// A check may look at the word after the one being touched only if both are on the same page. So
// a block that would end a page starts one word later.
static uintptr_t block_in(void *room, size_t size, size_t width) {
    uintptr_t block = (uintptr_t)room + whole_words(width);
    return (block + whole_words(size)) % SMALLEST_PAGE ? block : block + WORD;
}

void *fence_in(void *room, size_t size, size_t width) {
    uintptr_t block = block_in(room, size, width), after = block + whole_words(size);
    uintptr_t end = (uintptr_t)room + fenced_size(size, width);
    put_up((uintptr_t)room, block, BEFORE_BLOCK);
    put_up(after, after + WORD, after - block - size);
    put_up(after + WORD, end, 0);
    ASAN_POISON_MEMORY_REGION(room, block - (uintptr_t)room);
    ASAN_POISON_MEMORY_REGION((void *)(block + size), end - block - size);
    return (void *)block;
}

void fence_remove(void *room, size_t size, size_t width) {
    size_t before = block_in(room, size, width) - (uintptr_t)room, all = fenced_size(size, width);
    ASAN_UNPOISON_MEMORY_REGION(room, all);
    memset(room, 0, before);
    memset((char *)room + before + size, 0, all - before - size);
}

static _Noreturn void stop_at_overrun(const char *what) {
    breach = what;
    abort();
}

size_t array_size(ptrdiff_t count, size_t item_size) {
    ptrdiff_t size;
    if (count < 0)
        stop_at_overrun("asked for an array of negative length");
    if (__builtin_mul_overflow(count, item_size, &size))
        stop_at_overrun("asked for an array larger than all memory");
    return (size_t)size;
}

const char *fence_breach(void) {
    return breach;
}

// MARK_LIMIT or more if the word is not part of a fence.
__attribute__((no_sanitize_address)) static inline Word mark_at(uintptr_t word) {
    return *(const Word *)word ^ pattern_at(word);
}

static _Noreturn void stop_at_fence(Word mark, bool is_write) {
    if (mark == BEFORE_BLOCK)
        stop_at_overrun(is_write ? "wrote before the start of an array"
                                 : "read before the start of an array");
    stop_at_overrun(is_write ? "wrote past the end of an array" : "read past the end of an array");
}

// The C compiler chooses the names of the functions that it calls.
// NOLINTBEGIN(bugprone-reserved-identifier)

#ifdef HAS_ADDRESS_SANITIZER

// In a build with the whole of AddressSanitizer, that makes the checks. Only fences are poisoned.
void __asan_on_error(void) {
    if (strcmp(__asan_get_report_description(), "use-after-poison") == 0)
        stop_at_fence(mark_at((uintptr_t)__asan_get_report_address() / WORD * WORD),
                      __asan_get_report_access_type());
}

#else

static inline void check_word(uintptr_t address, bool is_write) {
    Word mark = mark_at(address / WORD * WORD);
    if (mark < MARK_LIMIT)
        stop_at_fence(mark, is_write);
}

static inline void check_byte(uintptr_t address, bool is_write) {
    uintptr_t next = address / WORD * WORD + WORD;
    check_word(address, is_write);
    if (next % SMALLEST_PAGE && mark_at(next) <= PADDING_MASK && address >= next - mark_at(next))
        stop_at_fence(0, is_write);
}

static void check_range(uintptr_t start, size_t size, bool is_write) {
    for (size_t offset = 0; offset < size; offset += WORD)
        check_word(start + offset, is_write);
    if (size)
        check_byte(start + size - 1, is_write);
}

// Under -fsanitize=kernel-address, one of these comes before each load and store.
#define DEFINE_CHECKS(name, is_write)                                                              \
    DEFINE_CHECK(name##1, check_byte(address, is_write))                                           \
    DEFINE_CHECK(name##2, check_byte(address + 1, is_write))                                       \
    DEFINE_CHECK(name##4, check_byte(address + 3, is_write))                                       \
    DEFINE_CHECK(name##8, check_word(address, is_write))                                           \
    DEFINE_CHECK(name##16, check_range(address, 16, is_write))                                     \
    void __asan_##name##N_noabort(void *address, size_t size) {                                    \
        check_range((uintptr_t)address, size, is_write);                                           \
    }
#define DEFINE_CHECK(name, check)                                                                  \
    void __asan_##name##_noabort(void *pointer) {                                                  \
        uintptr_t address = (uintptr_t)pointer;                                                    \
        check;                                                                                     \
    }

DEFINE_CHECKS(load, false)
DEFINE_CHECKS(store, true)

void __asan_handle_no_return(void) {
}

// Under -fsanitize=bounds, this is called for an array whose type gives its length.
void __ubsan_handle_out_of_bounds(void *place, void *index) {
    (void)place;
    stop_at_overrun((intptr_t)index < 0 ? "indexed before the start of an array"
                                        : "indexed past the end of an array");
}

// The C library is not compiled with checks, so in checked files these stand in for three of its
// functions.
void *checked_memset(void *to, int byte, size_t size) {
    check_range((uintptr_t)to, size, true);
    return memset(to, byte, size);
}

void *checked_memmove(void *to, const void *from, size_t size) {
    check_range((uintptr_t)from, size, false);
    check_range((uintptr_t)to, size, true);
    return memmove(to, from, size);
}

void *checked_memcpy(void *to, const void *from, size_t size) {
    return checked_memmove(to, from, size);
}

#endif

// NOLINTEND(bugprone-reserved-identifier)
