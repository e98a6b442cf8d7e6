// The functions that generated code may call by name.
#pragma once

#include "target/abi.h"
#include "target/runtime/guest.h"

typedef void Signature_v_v(void);
typedef void Signature_v_w(uint64_t);
typedef void Signature_v_ww(uint64_t, uint64_t);
typedef void Signature_v_www(uint64_t, uint64_t, uint64_t);
typedef uint64_t Signature_w_v(void);
typedef uint64_t Signature_w_w(uint64_t);
typedef uint64_t Signature_w_ww(uint64_t, uint64_t);
typedef uint64_t Signature_w_www(uint64_t, uint64_t, uint64_t);
typedef uint64_t Signature_w_wwww(uint64_t, uint64_t, uint64_t, uint64_t);
typedef void Signature_v_d(double);
typedef double Signature_d_d(double);
typedef double Signature_d_dd(double, double);

#define X(name, signature) Signature_##signature name;
RUNTIME_FUNCTIONS(X)
#undef X

// The NUL-terminated text at a guest address.
const char *guest_text(Address address);
