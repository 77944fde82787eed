/* The functions of GMP's `mpn` layer that the runtime calls, declared here so that building it needs no gmp.h. */
#pragma once

#include "object.h"

enum { LIMB_BITS = 64 };

#define GMP(name) __asm__("__gmpn_" name)

Word limbs_add(Word *sum, const Word *longer, long longer_size, const Word *shorter, long shorter_size) GMP("add");
Word limbs_add_word(Word *sum, const Word *limbs, long size, Word addend) GMP("add_1");
Word limbs_subtract(Word *difference, const Word *larger, long larger_size, const Word *smaller, long smaller_size)
    GMP("sub");
Word limbs_negate(Word *result, const Word *limbs, long size) GMP("neg");
int limbs_compare(const Word *left, const Word *right, long size) GMP("cmp");

Word limbs_multiply(Word *product, const Word *longer, long longer_size, const Word *shorter, long shorter_size)
    GMP("mul");
Word limbs_multiply_word(Word *product, const Word *limbs, long size, Word factor) GMP("mul_1");
void limbs_square(Word *product, const Word *limbs, long size) GMP("sqr");

/* `fraction_size` is always 0. */
void limbs_divide(Word *quotient, Word *remainder, long fraction_size, const Word *dividend, long dividend_size,
                  const Word *divisor, long divisor_size) GMP("tdiv_qr");
Word limbs_modulo_word(const Word *dividend, long size, Word divisor) GMP("mod_1");

/* Destroys both operands, one of which must be odd. Gives the size of the result. */
long limbs_gcd(Word *result, Word *longer, long longer_size, Word *shorter, long shorter_size) GMP("gcd");
Word limbs_gcd_word(const Word *limbs, long size, Word other) GMP("gcd_1");

/* The count is from 1 to 63. Both give the bits that fell out. */
Word limbs_shift_left(Word *result, const Word *limbs, long size, unsigned count) GMP("lshift");
Word limbs_shift_right(Word *result, const Word *limbs, long size, unsigned count) GMP("rshift");
Word limbs_count_ones(const Word *limbs, long size) GMP("popcount");

/* Destroys the limbs. The digits are numbers, not characters, and may start with zeros. */
size_t limbs_to_digits(unsigned char *digits, int base, Word *limbs, long size) GMP("get_str");

/* Has GMP end the program as the runtime does when memory runs out, where it would abort. */
void guard_limb_memory(void);

/* The size without the zeros at the top. */
static inline size_t limbs_trim(const Word *limbs, size_t size) {
  while (size > 0 && limbs[size - 1] == 0) size--;
  return size;
}

/* Writes `size + count / 64 + 1` limbs. */
size_t limbs_shift_up(Word *result, const Word *limbs, size_t size, Word count);

/* Writes `size - count / 64` limbs, which must be at least one. Tells whether any bit that fell out was set. */
bool limbs_shift_down(Word *result, const Word *limbs, size_t size, Word count);
