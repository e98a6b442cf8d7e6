// The instruction set, RV64IMFD, as one table. Encoding, decoding, disassembly and the assembler's
// parsing all follow from a row's format, which has a letter for each operand, in written order:
//
//     d s t     integer registers rd, rs1, rs2      D S T R   float registers rd, rs1, rs2, rs3
//     i         signed 12-bit immediate             u         upper 20 bits
//     h w       shift amount, of 6 or of 5 bits     b j       target of a branch, of a jump
//     l o       offset(rs1) of a load, of a store   f         the two sets of a fence
//     c         control and status register         z         5-bit immediate, in the place of rs1
//     m         rounding mode, `dyn` if omitted     e         that of an exact result, `rne`
#pragma once

#include "base/ir/registers.h"

// identifier, mnemonic, format, the word with every operand zero
#define INTEGER_INSTRUCTIONS(X)                                                                    \
    X(LUI, "lui", "du", 0x00000037)                                                                \
    X(AUIPC, "auipc", "du", 0x00000017)                                                            \
    X(JAL, "jal", "dj", 0x0000006F)                                                                \
    X(JALR, "jalr", "dl", 0x00000067)                                                              \
    X(BEQ, "beq", "stb", 0x00000063)                                                               \
    X(BNE, "bne", "stb", 0x00001063)                                                               \
    X(BLT, "blt", "stb", 0x00004063)                                                               \
    X(BGE, "bge", "stb", 0x00005063)                                                               \
    X(BLTU, "bltu", "stb", 0x00006063)                                                             \
    X(BGEU, "bgeu", "stb", 0x00007063)                                                             \
    X(LB, "lb", "dl", 0x00000003)                                                                  \
    X(LH, "lh", "dl", 0x00001003)                                                                  \
    X(LW, "lw", "dl", 0x00002003)                                                                  \
    X(LD, "ld", "dl", 0x00003003)                                                                  \
    X(LBU, "lbu", "dl", 0x00004003)                                                                \
    X(LHU, "lhu", "dl", 0x00005003)                                                                \
    X(LWU, "lwu", "dl", 0x00006003)                                                                \
    X(SB, "sb", "to", 0x00000023)                                                                  \
    X(SH, "sh", "to", 0x00001023)                                                                  \
    X(SW, "sw", "to", 0x00002023)                                                                  \
    X(SD, "sd", "to", 0x00003023)                                                                  \
    X(ADDI, "addi", "dsi", 0x00000013)                                                             \
    X(SLTI, "slti", "dsi", 0x00002013)                                                             \
    X(SLTIU, "sltiu", "dsi", 0x00003013)                                                           \
    X(XORI, "xori", "dsi", 0x00004013)                                                             \
    X(ORI, "ori", "dsi", 0x00006013)                                                               \
    X(ANDI, "andi", "dsi", 0x00007013)                                                             \
    X(SLLI, "slli", "dsh", 0x00001013)                                                             \
    X(SRLI, "srli", "dsh", 0x00005013)                                                             \
    X(SRAI, "srai", "dsh", 0x40005013)                                                             \
    X(ADD, "add", "dst", 0x00000033)                                                               \
    X(SLL, "sll", "dst", 0x00001033)                                                               \
    X(SLT, "slt", "dst", 0x00002033)                                                               \
    X(SLTU, "sltu", "dst", 0x00003033)                                                             \
    X(XOR, "xor", "dst", 0x00004033)                                                               \
    X(SRL, "srl", "dst", 0x00005033)                                                               \
    X(OR, "or", "dst", 0x00006033)                                                                 \
    X(AND, "and", "dst", 0x00007033)                                                               \
    X(SUB, "sub", "dst", 0x40000033)                                                               \
    X(SRA, "sra", "dst", 0x40005033)                                                               \
    X(ADDIW, "addiw", "dsi", 0x0000001B)                                                           \
    X(SLLIW, "slliw", "dsw", 0x0000101B)                                                           \
    X(SRLIW, "srliw", "dsw", 0x0000501B)                                                           \
    X(SRAIW, "sraiw", "dsw", 0x4000501B)                                                           \
    X(ADDW, "addw", "dst", 0x0000003B)                                                             \
    X(SLLW, "sllw", "dst", 0x0000103B)                                                             \
    X(SRLW, "srlw", "dst", 0x0000503B)                                                             \
    X(SUBW, "subw", "dst", 0x4000003B)                                                             \
    X(SRAW, "sraw", "dst", 0x4000503B)

#define SYSTEM_INSTRUCTIONS(X)                                                                     \
    X(FENCE, "fence", "f", 0x0000000F)                                                             \
    X(FENCE_I, "fence.i", "", 0x0000100F)                                                          \
    X(ECALL, "ecall", "", 0x00000073)                                                              \
    X(EBREAK, "ebreak", "", 0x00100073)                                                            \
    X(CSRRW, "csrrw", "dcs", 0x00001073)                                                           \
    X(CSRRS, "csrrs", "dcs", 0x00002073)                                                           \
    X(CSRRC, "csrrc", "dcs", 0x00003073)                                                           \
    X(CSRRWI, "csrrwi", "dcz", 0x00005073)                                                         \
    X(CSRRSI, "csrrsi", "dcz", 0x00006073)                                                         \
    X(CSRRCI, "csrrci", "dcz", 0x00007073)

#define MULTIPLY_INSTRUCTIONS(X)                                                                   \
    X(MUL, "mul", "dst", 0x02000033)                                                               \
    X(MULH, "mulh", "dst", 0x02001033)                                                             \
    X(MULHSU, "mulhsu", "dst", 0x02002033)                                                         \
    X(MULHU, "mulhu", "dst", 0x02003033)                                                           \
    X(DIV, "div", "dst", 0x02004033)                                                               \
    X(DIVU, "divu", "dst", 0x02005033)                                                             \
    X(REM, "rem", "dst", 0x02006033)                                                               \
    X(REMU, "remu", "dst", 0x02007033)                                                             \
    X(MULW, "mulw", "dst", 0x0200003B)                                                             \
    X(DIVW, "divw", "dst", 0x0200403B)                                                             \
    X(DIVUW, "divuw", "dst", 0x0200503B)                                                           \
    X(REMW, "remw", "dst", 0x0200603B)                                                             \
    X(REMUW, "remuw", "dst", 0x0200703B)

#define DOUBLE_INSTRUCTIONS(X)                                                                     \
    X(FLD, "fld", "Dl", 0x00003007)                                                                \
    X(FSD, "fsd", "To", 0x00003027)                                                                \
    X(FMADD_D, "fmadd.d", "DSTRm", 0x02000043)                                                     \
    X(FMSUB_D, "fmsub.d", "DSTRm", 0x02000047)                                                     \
    X(FNMSUB_D, "fnmsub.d", "DSTRm", 0x0200004B)                                                   \
    X(FNMADD_D, "fnmadd.d", "DSTRm", 0x0200004F)                                                   \
    X(FADD_D, "fadd.d", "DSTm", 0x02000053)                                                        \
    X(FSUB_D, "fsub.d", "DSTm", 0x0A000053)                                                        \
    X(FMUL_D, "fmul.d", "DSTm", 0x12000053)                                                        \
    X(FDIV_D, "fdiv.d", "DSTm", 0x1A000053)                                                        \
    X(FSQRT_D, "fsqrt.d", "DSm", 0x5A000053)                                                       \
    X(FSGNJ_D, "fsgnj.d", "DST", 0x22000053)                                                       \
    X(FSGNJN_D, "fsgnjn.d", "DST", 0x22001053)                                                     \
    X(FSGNJX_D, "fsgnjx.d", "DST", 0x22002053)                                                     \
    X(FMIN_D, "fmin.d", "DST", 0x2A000053)                                                         \
    X(FMAX_D, "fmax.d", "DST", 0x2A001053)                                                         \
    X(FLE_D, "fle.d", "dST", 0xA2000053)                                                           \
    X(FLT_D, "flt.d", "dST", 0xA2001053)                                                           \
    X(FEQ_D, "feq.d", "dST", 0xA2002053)                                                           \
    X(FCLASS_D, "fclass.d", "dS", 0xE2001053)                                                      \
    X(FCVT_W_D, "fcvt.w.d", "dSm", 0xC2000053)                                                     \
    X(FCVT_WU_D, "fcvt.wu.d", "dSm", 0xC2100053)                                                   \
    X(FCVT_L_D, "fcvt.l.d", "dSm", 0xC2200053)                                                     \
    X(FCVT_LU_D, "fcvt.lu.d", "dSm", 0xC2300053)                                                   \
    X(FCVT_D_W, "fcvt.d.w", "Dse", 0xD2000053)                                                     \
    X(FCVT_D_WU, "fcvt.d.wu", "Dse", 0xD2100053)                                                   \
    X(FCVT_D_L, "fcvt.d.l", "Dsm", 0xD2200053)                                                     \
    X(FCVT_D_LU, "fcvt.d.lu", "Dsm", 0xD2300053)                                                   \
    X(FMV_X_D, "fmv.x.d", "dS", 0xE2000053)                                                        \
    X(FMV_D_X, "fmv.d.x", "Ds", 0xF2000053)

#define SINGLE_INSTRUCTIONS(X)                                                                     \
    X(FLW, "flw", "Dl", 0x00002007)                                                                \
    X(FSW, "fsw", "To", 0x00002027)                                                                \
    X(FMADD_S, "fmadd.s", "DSTRm", 0x00000043)                                                     \
    X(FMSUB_S, "fmsub.s", "DSTRm", 0x00000047)                                                     \
    X(FNMSUB_S, "fnmsub.s", "DSTRm", 0x0000004B)                                                   \
    X(FNMADD_S, "fnmadd.s", "DSTRm", 0x0000004F)                                                   \
    X(FADD_S, "fadd.s", "DSTm", 0x00000053)                                                        \
    X(FSUB_S, "fsub.s", "DSTm", 0x08000053)                                                        \
    X(FMUL_S, "fmul.s", "DSTm", 0x10000053)                                                        \
    X(FDIV_S, "fdiv.s", "DSTm", 0x18000053)                                                        \
    X(FSQRT_S, "fsqrt.s", "DSm", 0x58000053)                                                       \
    X(FSGNJ_S, "fsgnj.s", "DST", 0x20000053)                                                       \
    X(FSGNJN_S, "fsgnjn.s", "DST", 0x20001053)                                                     \
    X(FSGNJX_S, "fsgnjx.s", "DST", 0x20002053)                                                     \
    X(FMIN_S, "fmin.s", "DST", 0x28000053)                                                         \
    X(FMAX_S, "fmax.s", "DST", 0x28001053)                                                         \
    X(FLE_S, "fle.s", "dST", 0xA0000053)                                                           \
    X(FLT_S, "flt.s", "dST", 0xA0001053)                                                           \
    X(FEQ_S, "feq.s", "dST", 0xA0002053)                                                           \
    X(FCLASS_S, "fclass.s", "dS", 0xE0001053)                                                      \
    X(FCVT_W_S, "fcvt.w.s", "dSm", 0xC0000053)                                                     \
    X(FCVT_WU_S, "fcvt.wu.s", "dSm", 0xC0100053)                                                   \
    X(FCVT_L_S, "fcvt.l.s", "dSm", 0xC0200053)                                                     \
    X(FCVT_LU_S, "fcvt.lu.s", "dSm", 0xC0300053)                                                   \
    X(FCVT_S_W, "fcvt.s.w", "Dsm", 0xD0000053)                                                     \
    X(FCVT_S_WU, "fcvt.s.wu", "Dsm", 0xD0100053)                                                   \
    X(FCVT_S_L, "fcvt.s.l", "Dsm", 0xD0200053)                                                     \
    X(FCVT_S_LU, "fcvt.s.lu", "Dsm", 0xD0300053)                                                   \
    X(FMV_X_W, "fmv.x.w", "dS", 0xE0000053)                                                        \
    X(FMV_W_X, "fmv.w.x", "Ds", 0xF0000053)                                                        \
    X(FCVT_S_D, "fcvt.s.d", "DSm", 0x40100053)                                                     \
    X(FCVT_D_S, "fcvt.d.s", "DSe", 0x42000053)

#define ALL_INSTRUCTIONS(X)                                                                        \
    INTEGER_INSTRUCTIONS(X)                                                                        \
    SYSTEM_INSTRUCTIONS(X) MULTIPLY_INSTRUCTIONS(X) DOUBLE_INSTRUCTIONS(X) SINGLE_INSTRUCTIONS(X)

typedef enum Opcode {
    OP_ILLEGAL,
#define X(identifier, mnemonic, format, bits) OP_##identifier,
    ALL_INSTRUCTIONS(X)
#undef X
        OPCODE_COUNT
} Opcode;

typedef struct OpcodeInfo {
    const char *mnemonic, *format;
    uint32_t bits;
} OpcodeInfo;

extern const OpcodeInfo OPCODE_INFO[OPCODE_COUNT];

typedef enum Rounding {
    ROUND_NEAREST_EVEN,
    ROUND_TOWARD_ZERO,
    ROUND_DOWN,
    ROUND_UP,
    ROUND_NEAREST_AWAY,
    ROUND_DYNAMIC = 7, // as the frm register says
} Rounding;

typedef enum Csr {
    CSR_FFLAGS = 1,
    CSR_FRM = 2,
    CSR_FCSR = 3,
    CSR_CYCLE = 0xC00,
    CSR_TIME = 0xC01,
    CSR_INSTRET = 0xC02,
} Csr;

// An instruction taken apart. A field that its format lacks is zero.
typedef struct Decoded {
    Opcode opcode;
    uint8_t rd, rs1, rs2, rs3; // 0 to 63; under the letter z, rs1 holds the 5-bit immediate
    uint8_t rounding;
    // Sign-extended and ready to use: lui's is already shifted left by 12, and a branch's is a
    // distance in bytes. For a CSR instruction it is the CSR's number.
    int32_t immediate;
} Decoded;

// The operands must be in range.
uint32_t isa_encode(Decoded instruction);

// The opcode is OP_ILLEGAL if the word is no instruction, or has a reserved rounding mode.
Decoded isa_decode(uint32_t word);

// The registers that the operands name, apart from `zero`. Those of an ecall are not included.
RegisterSet isa_reads(Decoded instruction);
RegisterSet isa_writes(Decoded instruction);

// As the assembler would take it, with targets as addresses: "beq a0, zero, 0x10040".
const char *isa_disassemble(Decoded instruction, uint64_t address);

// "rne", "fflags" and so on, or NULL for a number that has no name.
const char *rounding_name(int rounding);
const char *csr_name(int csr);
