// Turns instructions into words and back, by following the letters of their formats.
#include "target/isa.h"

#include "base/support/buffer.h"

#include <string.h>

const OpcodeInfo OPCODE_INFO[OPCODE_COUNT] = {{"illegal", "", 0},
#define X(identifier, mnemonic, format, bits) {mnemonic, format, bits},
                                              ALL_INSTRUCTIONS(X)
#undef X
};

enum { MAJOR_OPCODE_MASK = 0x7F };

// Bits `high` down to `low` of a value, moved so that the lowest lands at bit `to`.
static uint32_t move_bits(uint32_t value, int high, int low, int to) {
    return (value >> low & ((2U << (high - low)) - 1)) << to;
}

static int32_t sign_extend(uint32_t value, int width) {
    uint32_t sign = 1U << (width - 1);
    return (int32_t)((value ^ sign) - sign);
}

static uint32_t encode_operand(char letter, const Decoded *from) {
    uint32_t value = (uint32_t)from->immediate, rs1 = move_bits(from->rs1, 4, 0, 15);
    switch (letter) {
    case 'd':
    case 'D': return move_bits(from->rd, 4, 0, 7);
    case 's':
    case 'S':
    case 'z': return rs1;
    case 't':
    case 'T': return move_bits(from->rs2, 4, 0, 20);
    case 'R': return move_bits(from->rs3, 4, 0, 27);
    case 'm':
    case 'e': return move_bits(from->rounding, 2, 0, 12);
    case 'i':
    case 'c':
    case 'f': return move_bits(value, 11, 0, 20);
    case 'h': return move_bits(value, 5, 0, 20);
    case 'w': return move_bits(value, 4, 0, 20);
    case 'u': return move_bits(value, 31, 12, 12);
    case 'l': return move_bits(value, 11, 0, 20) | rs1;
    case 'o': return move_bits(value, 11, 5, 25) | move_bits(value, 4, 0, 7) | rs1;
    case 'b':
        return move_bits(value, 12, 12, 31) | move_bits(value, 10, 5, 25) |
               move_bits(value, 4, 1, 8) | move_bits(value, 11, 11, 7);
    default:
        return move_bits(value, 20, 20, 31) | move_bits(value, 10, 1, 21) |
               move_bits(value, 11, 11, 20) | move_bits(value, 19, 12, 12);
    }
}

uint32_t isa_encode(Decoded instruction) {
    const OpcodeInfo *info = &OPCODE_INFO[instruction.opcode];
    uint32_t word = info->bits;
    for (const char *letter = info->format; *letter; letter++)
        word |= encode_operand(*letter, &instruction);
    return word;
}

static int32_t decode_immediate(char letter, uint32_t word) {
    switch (letter) {
    case 'i':
    case 'l': return sign_extend(word >> 20, 12);
    case 'c':
    case 'f': return (int32_t)(word >> 20);
    case 'h':
    case 'w': return (int32_t)move_bits(word, 25, 20, 0);
    case 'u': return (int32_t)move_bits(word, 31, 12, 12);
    case 'o': return sign_extend(move_bits(word, 31, 25, 5) | move_bits(word, 11, 7, 0), 12);
    case 'b':
        return sign_extend(move_bits(word, 31, 31, 12) | move_bits(word, 30, 25, 5) |
                               move_bits(word, 11, 8, 1) | move_bits(word, 7, 7, 11),
                           13);
    default:
        return sign_extend(move_bits(word, 31, 31, 20) | move_bits(word, 30, 21, 1) |
                               move_bits(word, 20, 20, 11) | move_bits(word, 19, 12, 12),
                           21);
    }
}

static void decode_operand(char letter, uint32_t word, Decoded *into) {
    uint32_t bank = letter < 'a' ? FT0 : ZERO;
    switch (letter) {
    case 'd':
    case 'D': into->rd = bank + move_bits(word, 11, 7, 0); break;
    case 's':
    case 'S':
    case 'z': into->rs1 = bank + move_bits(word, 19, 15, 0); break;
    case 't':
    case 'T': into->rs2 = bank + move_bits(word, 24, 20, 0); break;
    case 'R': into->rs3 = bank + move_bits(word, 31, 27, 0); break;
    case 'm':
    case 'e': into->rounding = move_bits(word, 14, 12, 0); break;
    case 'l':
    case 'o': into->rs1 = move_bits(word, 19, 15, 0); // fall through
    default: into->immediate = decode_immediate(letter, word);
    }
}

// The bits that no operand of this opcode can change.
static uint32_t fixed_mask(Opcode opcode) {
    static uint32_t masks[OPCODE_COUNT];
    if (!masks[opcode]) {
        Decoded all_ones = {opcode, 31, 31, 31, 31, 7, -1};
        masks[opcode] = ~(isa_encode(all_ones) ^ OPCODE_INFO[opcode].bits);
    }
    return masks[opcode];
}

Decoded isa_decode(uint32_t word) {
    for (Opcode opcode = OP_ILLEGAL + 1; opcode < OPCODE_COUNT; opcode++) {
        uint32_t difference = word ^ OPCODE_INFO[opcode].bits;
        if (difference & MAJOR_OPCODE_MASK || difference & fixed_mask(opcode))
            continue;
        Decoded instruction = {.opcode = opcode};
        for (const char *letter = OPCODE_INFO[opcode].format; *letter; letter++)
            decode_operand(*letter, word, &instruction);
        if (rounding_name(instruction.rounding))
            return instruction;
    }
    return (Decoded){.opcode = OP_ILLEGAL};
}

RegisterSet isa_reads(Decoded instruction) {
    RegisterSet set = REGISTER_BIT(instruction.rs2) | REGISTER_BIT(instruction.rs3);
    bool rs1_is_immediate = instruction.opcode >= OP_CSRRWI && instruction.opcode <= OP_CSRRCI;
    if (!rs1_is_immediate)
        set |= REGISTER_BIT(instruction.rs1);
    return set & ~REGISTER_BIT(ZERO);
}

RegisterSet isa_writes(Decoded instruction) {
    return REGISTER_BIT(instruction.rd) & ~REGISTER_BIT(ZERO);
}

const char *rounding_name(int rounding) {
    static const char *const NAMES[] = {"rne", "rtz", "rdn", "rup", "rmm", NULL, NULL, "dyn"};
    return rounding >= 0 && rounding < COUNT_OF(NAMES) ? NAMES[rounding] : NULL;
}

const char *csr_name(int csr) {
    switch (csr) {
    case CSR_FFLAGS: return "fflags";
    case CSR_FRM: return "frm";
    case CSR_FCSR: return "fcsr";
    case CSR_CYCLE: return "cycle";
    case CSR_TIME: return "time";
    case CSR_INSTRET: return "instret";
    default: return NULL;
    }
}

static const char *fence_set_text(int set) {
    Buffer text = {0};
    for (int i = 0; i < 4; i++)
        if (set & 8 >> i)
            buffer_add_char(&text, "iorw"[i]);
    return text.length ? buffer_text(&text) : "0";
}

// NULL for an operand that goes without saying.
static const char *operand_text(char letter, const Decoded *from, uint64_t address) {
    int value = from->immediate;
    switch (letter) {
    case 'd':
    case 'D': return register_name(from->rd);
    case 's':
    case 'S': return register_name(from->rs1);
    case 't':
    case 'T': return register_name(from->rs2);
    case 'R': return register_name(from->rs3);
    case 'z': return arena_format("%d", from->rs1);
    case 'm': return from->rounding == ROUND_DYNAMIC ? NULL : rounding_name(from->rounding);
    case 'e': return from->rounding == ROUND_NEAREST_EVEN ? NULL : rounding_name(from->rounding);
    case 'u': return arena_format("0x%x", (unsigned)value >> 12);
    case 'l':
    case 'o': return arena_format("%d(%s)", value, register_name(from->rs1));
    case 'b':
    case 'j': return arena_format("0x%llx", (unsigned long long)address + value);
    case 'c': return csr_name(value) ? csr_name(value) : arena_format("0x%x", (unsigned)value);
    case 'f': return arena_format("%s, %s", fence_set_text(value >> 4), fence_set_text(value));
    default: return arena_format("%d", value);
    }
}

const char *isa_disassemble(Decoded instruction, uint64_t address) {
    const OpcodeInfo *info = &OPCODE_INFO[instruction.opcode];
    Buffer text = {0};
    buffer_add(&text, info->mnemonic);
    for (const char *letter = info->format; *letter; letter++) {
        const char *operand = operand_text(*letter, &instruction, address);
        if (operand)
            buffer_printf(&text, "%s%s", letter == info->format ? " " : ", ", operand);
    }
    return buffer_text(&text);
}
