#include "stages/1-bella/verify/ir.h"

void verify_ir(const Program *program) {
    (void)program;
}

void verify_liveness(const Program *program) {
    (void)program;
}

void verify_saves(const Program *program) {
    (void)program;
}

void verify_convention(const Program *program) {
    (void)program;
}

void verify_allocation(const Program *program) {
    (void)program;
}
