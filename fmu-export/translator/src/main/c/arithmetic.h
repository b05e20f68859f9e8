/* Java's arithmetic in C. Include this first: it sets how floating-point code is compiled. */
#ifndef IHDDE_ARITHMETIC_H
#define IHDDE_ARITHMETIC_H

/* Java rounds a product before it adds it. In an ISO mode, gcc does so by itself. */
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__) && !defined(__STRICT_ANSI__)
#pragma GCC optimize("fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#endif

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "this code relies on NaN and on the order of its operations: build it without -ffast-math"
#endif
#if FLT_EVAL_METHOD == 2
#error "this code needs doubles that are rounded as such: on x86, build it with -msse2 -mfpmath=sse"
#endif

/* Signed overflow is undefined in C, and wraps around in Java. */
#define ADD32(a, b) ((int32_t)((uint32_t)(a) + (uint32_t)(b)))
#define SUB32(a, b) ((int32_t)((uint32_t)(a) - (uint32_t)(b)))
#define MUL32(a, b) ((int32_t)((uint32_t)(a) * (uint32_t)(b)))
#define SHL32(a, b) ((int32_t)((uint32_t)(a) << (31 & (b))))
#define USHR32(a, b) ((int32_t)((uint32_t)(a) >> (31 & (b))))
#define ADD64(a, b) ((int64_t)((uint64_t)(a) + (uint64_t)(b)))
#define SUB64(a, b) ((int64_t)((uint64_t)(a) - (uint64_t)(b)))
#define MUL64(a, b) ((int64_t)((uint64_t)(a) * (uint64_t)(b)))
#define SHL64(a, b) ((int64_t)((uint64_t)(a) << (63 & (b))))
#define USHR64(a, b) ((int64_t)((uint64_t)(a) >> (63 & (b))))

/* These give -1, 0 or 1. For NaN, the first gives -1 and the second 1. */
#define CMPL(a, b) ((a) > (b) ? 1 : (a) == (b) ? 0 : -1)
#define CMPG(a, b) ((a) < (b) ? -1 : (a) == (b) ? 0 : 1)

static inline int32_t saturate32(double x) {
  return x >= 0x1p31 ? INT32_MAX : x > -0x1p31 ? (int32_t)x : x < 0 ? INT32_MIN : 0;
}

static inline int64_t saturate64(double x) {
  return x >= 0x1p63 ? INT64_MAX : x > -0x1p63 ? (int64_t)x : x < 0 ? INT64_MIN : 0;
}

static inline double double_of_bits(uint64_t bits) {
  double value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

#endif
