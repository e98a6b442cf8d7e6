// Shows registers and memory. A word does not say what it is, so it is shown as a number, and then
// as whatever else it could be.
#include "base/source/float_text.h"
#include "driver/debugging/debugger.h"
#include "driver/messages.h"
#include "target/debugger/objects.h"
#include "target/debugger/value_text.h"
#include "target/machine/singles.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { WORDS_SHOWN = 8, MOST_WORDS_SHOWN = 4096 };

static const Notation *notation_of(const Language *language) {
    switch (language->stage) {
    case 3: return &MINNIE_NOTATION;
    case 4: return &BENDU_NOTATION;
    default: return &V_NOTATION;
    }
}

static const char *double_text(Word word) {
    return word.real == 0 && signbit(word.real)
               ? "-0"
               : arena_format("%s", float_text(number_in(word)).text);
}

// Read as doubles, integers and addresses are all either tiny or NaN.
static bool looks_like_double(Word word) {
    return fabs(word.real) > 1e-100 && fabs(word.real) < 1e100;
}

// An address is easier to read in hexadecimal, and a large number may be wanted either way.
static const char *number_text(const Machine *machine, Word word) {
    bool is_address = word.bits % 4 == 0 && machine_readable(machine, word.bits, 1);
    if (is_address || word.bits == EXIT_ADDRESS || looks_like_double(word))
        return arena_format("0x%" PRIx64, word.bits);
    if (word.integer > -NATIVE_START && word.integer < NATIVE_START)
        return arena_format("%" PRId64, word.integer);
    return arena_format("%" PRId64 " (0x%" PRIx64 ")", word.integer, word.bits);
}

static const char *word_text(const Debugger *debugger, Word word) {
    const Machine *machine = debugger->timeline.machine;
    Buffer text = {0};
    buffer_add(&text, number_text(machine, word));
    const char *label = label_at(machine, word.bits);
    if (label)
        buffer_printf(&text, " <%s>", printable_line(label));
    const char *value =
        machine->run->statistics.has_heap
            ? value_text(machine, notation_of(debugger->compilation->language), word.bits)
            : NULL;
    if (looks_like_double(word))
        buffer_printf(&text, ", as a double %s", double_text(word));
    if (value)
        buffer_printf(&text, ", as a value %s", value);
    return buffer_text(&text);
}

static const char *register_text(const Debugger *debugger, int which) {
    Word word = debugger->timeline.machine->registers[which];
    return which >= FT0 ? double_text(word) : word_text(debugger, word);
}

void show_register(const Debugger *debugger, int which) {
    printf("%s = %s\n", register_name(which), register_text(debugger, which));
}

void do_registers(Debugger *debugger, Words words) {
    if (words.count && strcmp(words.items[0], "all") != 0) {
        refuse("`print` shows one register", "expected `registers` or `registers all`");
        return;
    }
    const Machine *machine = debugger->timeline.machine;
    printf("%-5s0x%" PRIx64 "\n", "pc", machine->pc);
    for (int which = RA; which < REGISTER_COUNT; which++)
        if (words.count || machine->registers[which].bits)
            printf("%-5s%s\n", register_name(which), register_text(debugger, which));
}

// The last word of the data may be cut short. Its missing bytes are shown as zeros.
static bool read_word(const Debugger *debugger, uint64_t address, Word *word) {
    *word = (Word){0};
    for (size_t size = WORD_SIZE; size > 0; size--) {
        const uint8_t *bytes = machine_readable(debugger->timeline.machine, address, size);
        if (bytes) {
            memcpy(word, bytes, size);
            return true;
        }
    }
    return refuse(NULL, "there is no memory at 0x%" PRIx64, address);
}

// A label of data stands for the word that is kept there, as a global variable's name does.
static bool names_variable(const Debugger *debugger, const char *text) {
    Symbols symbols = symbols_named(debugger, text);
    return symbols.count == 1 && !symbols.items[0].is_code && strcmp(text, "pc") != 0;
}

void do_print(Debugger *debugger, Words words) {
    const char *text = words.items[0];
    if (register_named(text) >= 0) {
        show_register(debugger, register_named(text));
        return;
    }
    Word word;
    if (!read_address(debugger, text, &word.bits))
        return;
    bool loads = strchr(text, '(') || names_variable(debugger, text);
    if (!loads || read_word(debugger, word.bits, &word))
        printf("%s = %s\n", printable_line(text), word_text(debugger, word));
}

void do_memory(Debugger *debugger, Words words) {
    uint64_t address, count = WORDS_SHOWN;
    if (!read_address(debugger, words.items[0], &address) || !read_count(words, 1, &count))
        return;
    if (count > MOST_WORDS_SHOWN) {
        refuse(NULL, "`memory` shows at most %d words at a time", MOST_WORDS_SHOWN);
        return;
    }
    for (Word word; count > 0 && read_word(debugger, address, &word); count--) {
        const char *label = label_at(debugger->timeline.machine, address);
        if (label)
            printf("%s:\n", printable_line(label));
        printf("0x%" PRIx64 "  %s\n", address, word_text(debugger, word));
        address += WORD_SIZE;
    }
}
