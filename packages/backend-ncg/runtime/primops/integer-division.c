/* Dividing Integers, rounding towards zero or down, and their greatest common divisor. No divisor is zero. */
#include <string.h>

#include "integer.h"

typedef enum { TOWARDS_ZERO, DOWN } Rounding;
typedef enum { QUOTIENT = 1, REMAINDER = 2, BOTH = 3 } Wanted;

static inline Pair divide_small(Int dividend, Int divisor, Rounding rounding) {
  Int quotient = dividend / divisor, remainder = dividend % divisor;
  bool adjust = rounding == DOWN && remainder != 0 && (remainder < 0) != (divisor < 0);
  return (Pair){whittle_int_to_integer(quotient - adjust), immediate(adjust ? remainder + divisor : remainder)};
}

/* What is not wanted is not allocated, and is left as zero. */
static Pair divide_big(Value dividend, Value divisor, Rounding rounding, Wanted wanted) {
  OPERAND(a, dividend);
  OPERAND(b, divisor);
  bool signs_differ = a.negative != b.negative, may_adjust = rounding == DOWN && signs_differ;
  if (a.size < b.size && !may_adjust) return (Pair){immediate(0), dividend};

  size_t quotient_size = a.size < b.size ? 1 : a.size - b.size + 1;
  Scratch scratch;
  Word *quotient = start_scratch(&scratch, quotient_size + 1 + b.size), *remainder = quotient + quotient_size + 1;
  if (a.size < b.size) {
    memset(quotient, 0, (quotient_size + 1 + b.size) * WORD_BYTES);
    memcpy(remainder, a.limbs, a.size * WORD_BYTES);
  } else if (b.size == 1 && wanted == REMAINDER) {
    remainder[0] = limbs_modulo_word(a.limbs, a.size, b.limbs[0]);
  } else {
    limbs_divide(quotient, remainder, 0, a.limbs, a.size, b.limbs, b.size);
  }

  bool adjust = may_adjust && limbs_trim(remainder, b.size) > 0;
  Pair result = {immediate(0), immediate(0)};
  if (wanted & QUOTIENT) {
    quotient[quotient_size] = adjust ? limbs_add_word(quotient, quotient, quotient_size, 1) : 0;
    result.first = integer_of_limbs(quotient, quotient_size + 1, signs_differ);
  }
  if (wanted & REMAINDER) {
    if (adjust) limbs_subtract(remainder, b.limbs, b.size, remainder, b.size);
    result.second = integer_of_limbs(remainder, b.size, adjust ? b.negative : a.negative);
  }
  end_scratch(&scratch);
  return result;
}

static inline Pair divide(Value dividend, Value divisor, Rounding rounding, Wanted wanted) {
  if (!is_immediate(dividend) || !is_immediate(divisor)) return divide_big(dividend, divisor, rounding, wanted);
  return divide_small(immediate_value(dividend), immediate_value(divisor), rounding);
}

Value whittle_quot_integer(Value a, Value b) { return divide(a, b, TOWARDS_ZERO, QUOTIENT).first; }
Value whittle_rem_integer(Value a, Value b) { return divide(a, b, TOWARDS_ZERO, REMAINDER).second; }
Pair whittle_quot_rem_integer(Value a, Value b) { return divide(a, b, TOWARDS_ZERO, BOTH); }
Value whittle_div_integer(Value a, Value b) { return divide(a, b, DOWN, QUOTIENT).first; }
Value whittle_mod_integer(Value a, Value b) { return divide(a, b, DOWN, REMAINDER).second; }
Pair whittle_div_mod_integer(Value a, Value b) { return divide(a, b, DOWN, BOTH); }

static Word trailing_zeros(const Operand *nonzero) {
  size_t index = 0;
  while (nonzero->limbs[index] == 0) index++;
  return index * LIMB_BITS + __builtin_ctzll(nonzero->limbs[index]);
}

static size_t copy_odd_part(Word *copy, const Operand *operand, Word twos) {
  limbs_shift_down(copy, operand->limbs, operand->size, twos);
  return limbs_trim(copy, operand->size - twos / LIMB_BITS);
}

Value whittle_gcd_integer(Value left, Value right) {
  OPERAND(a, left);
  OPERAND(b, right);
  if (a.size < b.size) return whittle_gcd_integer(right, left);
  if (b.size == 0) return a.negative ? integer_of_limbs(a.limbs, a.size, false) : left;
  if (b.size == 1) return whittle_word_to_integer(limbs_gcd_word(a.limbs, a.size, b.limbs[0]));

  Word a_twos = trailing_zeros(&a), b_twos = trailing_zeros(&b);
  Scratch scratch;
  Word *a_odd = start_scratch(&scratch, a.size + 2 * b.size + 3), *b_odd = a_odd + a.size + 1;
  Word *divisor = b_odd + b.size + 1;
  size_t a_size = copy_odd_part(a_odd, &a, a_twos), b_size = copy_odd_part(b_odd, &b, b_twos);
  bool a_is_larger = a_size > b_size || (a_size == b_size && a_odd[a_size - 1] >= b_odd[b_size - 1]);
  size_t size = a_is_larger ? limbs_gcd(divisor, a_odd, a_size, b_odd, b_size)
                            : limbs_gcd(divisor, b_odd, b_size, a_odd, a_size);
  size = limbs_shift_up(divisor, divisor, size, a_twos < b_twos ? a_twos : b_twos);
  Value result = integer_of_limbs(divisor, size, false);
  end_scratch(&scratch);
  return result;
}
