/* Making, adding, multiplying and comparing Integers. Generated code has the paths for small results inline. */
#include <string.h>

#include "integer.h"

static bool is_small(const Word *limbs, size_t size, bool negative) {
  const Word limit = (Word)1 << (LIMB_BITS - TAG_BITS - 1);
  return size == 0 || (size == 1 && limbs[0] < limit + negative);
}

Value integer_of_limbs(const Word *limbs, size_t size, bool negative) {
  size = limbs_trim(limbs, size);
  if (is_small(limbs, size, negative)) return immediate(size == 0 ? 0 : negative ? -(Int)limbs[0] : (Int)limbs[0]);
  Value big = whittle_new_byte_array(size * WORD_BYTES);
  memcpy(big_limbs(big), limbs, size * WORD_BYTES);
  if (negative) big_set_negative(big);
  return big;
}

Value finish_draft(Draft *draft, size_t size, bool negative) {
  if (!draft->bytes) return integer_of_limbs(draft->on_stack, size, negative);
  const Word *limbs = big_limbs(draft->bytes);
  size = limbs_trim(limbs, size);
  Value result = is_small(limbs, size, negative) ? integer_of_limbs(limbs, size, negative) : draft->bytes;
  shrink_bytes(draft->bytes, size * WORD_BYTES);
  if (negative) big_set_negative(draft->bytes);
  return result;
}

Value whittle_int_to_integer(Int number) {
  Word magnitude = magnitude_of(number);
  return fits_immediate(number) ? immediate(number) : integer_of_limbs(&magnitude, 1, number < 0);
}

Value whittle_word_to_integer(Word number) { return integer_of_limbs(&number, 1, false); }

Int whittle_integer_to_int(Value integer) {
  if (is_immediate(integer)) return immediate_value(integer);
  return big_is_negative(integer) ? -big_limbs(integer)[0] : big_limbs(integer)[0];
}

Int whittle_compare_integer(Value left, Value right) {
  OPERAND(a, left);
  OPERAND(b, right);
  if (a.negative != b.negative) return a.negative ? -1 : 1;
  return a.negative ? compare_magnitudes(&b, &a) : compare_magnitudes(&a, &b);
}

Value whittle_negate_integer(Value integer) {
  OPERAND(a, integer);
  return integer_of_limbs(a.limbs, a.size, !a.negative);
}

static Value add(const Operand *a, const Operand *b) {
  bool same_sign = a->negative == b->negative;
  if (same_sign ? a->size < b->size : compare_magnitudes(a, b) < 0) return add(b, a);
  Draft draft;
  Word *limbs = start_draft(&draft, a->size + same_sign);
  if (same_sign) limbs[a->size] = limbs_add(limbs, a->limbs, a->size, b->limbs, b->size);
  else limbs_subtract(limbs, a->limbs, a->size, b->limbs, b->size);
  return finish_draft(&draft, a->size + same_sign, a->negative);
}

Value whittle_add_integer(Value left, Value right) {
  if (left == immediate(0)) return right;
  if (right == immediate(0)) return left;
  OPERAND(a, left);
  OPERAND(b, right);
  return add(&a, &b);
}

Value whittle_subtract_integer(Value left, Value right) {
  if (right == immediate(0)) return left;
  OPERAND(a, left);
  OPERAND(b, right);
  b.negative = !b.negative;
  return add(&a, &b);
}

Value whittle_multiply_integer(Value left, Value right) {
  if (left == immediate(0) || right == immediate(1)) return left;
  if (right == immediate(0) || left == immediate(1)) return right;
  OPERAND(a, left);
  OPERAND(b, right);
  const Operand *longer = a.size >= b.size ? &a : &b, *shorter = a.size >= b.size ? &b : &a;
  Draft draft;
  Word *limbs = start_draft(&draft, a.size + b.size);
  if (longer->size == 1) {
    unsigned __int128 product = (unsigned __int128)a.limbs[0] * b.limbs[0];
    limbs[0] = (Word)product;
    limbs[1] = (Word)(product >> LIMB_BITS);
  } else if (shorter->size == 1) {
    limbs[longer->size] = limbs_multiply_word(limbs, longer->limbs, longer->size, shorter->limbs[0]);
  } else if (left == right) {
    limbs_square(limbs, a.limbs, a.size);
  } else {
    limbs_multiply(limbs, longer->limbs, longer->size, shorter->limbs, shorter->size);
  }
  return finish_draft(&draft, a.size + b.size, a.negative != b.negative);
}
