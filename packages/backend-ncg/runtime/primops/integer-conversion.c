/* Integers as decimal digits, and as floating-point numbers. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "integer.h"

enum { DIGITS_PER_LIMB = 20 };

static Value digits_of_word(Word number) {
  char text[DIGITS_PER_LIMB], *end = text + DIGITS_PER_LIMB, *start = end;
  do *--start = (char)('0' + number % 10);
  while ((number /= 10) != 0);
  Value bytes = whittle_new_byte_array(end - start);
  memcpy(bytes_contents(bytes), start, end - start);
  return bytes;
}

Value whittle_integer_digits(Value integer) {
  OPERAND(a, integer);
  if (a.size <= 1) return digits_of_word(a.limbs[0]);
  Scratch scratch;
  Word *copy = memcpy(start_scratch(&scratch, a.size + 1), a.limbs, a.size * WORD_BYTES);
  Value bytes = whittle_new_byte_array(a.size * DIGITS_PER_LIMB + 1);
  unsigned char *digits = bytes_contents(bytes);
  size_t count = limbs_to_digits(digits, 10, copy, a.size), zeros = 0;
  end_scratch(&scratch);
  while (digits[zeros] == 0) zeros++;
  for (size_t index = zeros; index < count; index++) digits[index - zeros] = digits[index] + '0';
  shrink_bytes(bytes, count - zeros);
  return bytes;
}

static bool bit_at(const Operand *operand, Word position) {
  return position / LIMB_BITS < operand->size && (operand->limbs[position / LIMB_BITS] >> position % LIMB_BITS & 1);
}

static bool any_bit_below(const Operand *operand, Word position) {
  Word partial = operand->limbs[position / LIMB_BITS] & (((Word)1 << position % LIMB_BITS) - 1);
  return partial != 0 || limbs_trim(operand->limbs, position / LIMB_BITS) > 0;
}

/* The 64 bits from this position up. */
static Word bits_from(const Operand *operand, Word position) {
  size_t index = position / LIMB_BITS;
  unsigned __int128 low = index < operand->size ? operand->limbs[index] : 0;
  unsigned __int128 high = index + 1 < operand->size ? operand->limbs[index + 1] : 0;
  return (Word)((high << LIMB_BITS | low) >> position % LIMB_BITS);
}

/* Rounds once, to `precision` bits and to a multiple of `2 ^ least_exponent`, so that scaling the result is exact. */
static double encode(Value mantissa, Int exponent, Int precision, Int least_exponent) {
  OPERAND(a, mantissa);
  Int length = whittle_bit_length_integer(mantissa);
  double sign = a.negative ? -1 : 1;
  if (length == 0 || exponent < least_exponent - length) return sign * 0.0;
  if (exponent > DBL_MAX_EXP - length) return sign * INFINITY;
  if (length > LIMB_BITS) {
    Int cut = length - DBL_MANT_DIG;
    return ldexp(sign * (double)bits_from(&a, cut), (int)(exponent + cut));
  }
  Int dropped = length - precision > least_exponent - exponent ? length - precision : least_exponent - exponent;
  if (dropped <= 0) return ldexp(sign * (double)a.limbs[0], (int)exponent);
  Word kept = bits_from(&a, dropped);
  if (bit_at(&a, dropped - 1) && (kept % 2 == 1 || any_bit_below(&a, dropped - 1))) kept++;
  return ldexp(sign * (double)kept, (int)(exponent + dropped));
}

double whittle_encode_double(Value mantissa, Int exponent) {
  if (exponent == 0 && is_immediate(mantissa)) return (double)immediate_value(mantissa);
  return encode(mantissa, exponent, DBL_MANT_DIG, DBL_MIN_EXP - DBL_MANT_DIG);
}

float whittle_encode_float(Value mantissa, Int exponent) {
  return (float)encode(mantissa, exponent, FLT_MANT_DIG, FLT_MIN_EXP - FLT_MANT_DIG);
}
