/* Integers as strings of bits, in which a negative number has endless ones at the top. */
#include "integer.h"

typedef enum { AND, OR, XOR } Connective;

static inline Word connect(Connective connective, Word a, Word b) {
  return connective == AND ? a & b : connective == OR ? a | b : a ^ b;
}

/* One limb of the two's complement. `carry` starts as true, and the limbs are asked for in order. */
static inline Word next_limb(const Operand *operand, size_t index, bool *carry) {
  Word limb = index < operand->size ? operand->limbs[index] : 0;
  if (!operand->negative) return limb;
  Word complement = ~limb + *carry;
  *carry = *carry && limb == 0;
  return complement;
}

static inline Value bitwise(Connective connective, Value left, Value right) {
  if (is_immediate(left) && is_immediate(right)) {
    return immediate(connect(connective, immediate_value(left), immediate_value(right)));
  }
  OPERAND(a, left);
  OPERAND(b, right);
  size_t size = (a.size > b.size ? a.size : b.size) + 1;
  if (connective == AND && !a.negative && a.size < size) size = a.size;
  if (connective == AND && !b.negative && b.size < size) size = b.size;
  Draft draft;
  Word *limbs = start_draft(&draft, size);
  bool a_carry = true, b_carry = true, negative = connect(connective, a.negative, b.negative);
  for (size_t index = 0; index < size; index++) {
    limbs[index] = connect(connective, next_limb(&a, index, &a_carry), next_limb(&b, index, &b_carry));
  }
  if (negative) limbs_negate(limbs, limbs, size);
  return finish_draft(&draft, size, negative);
}

Value whittle_and_integer(Value a, Value b) { return bitwise(AND, a, b); }
Value whittle_or_integer(Value a, Value b) { return bitwise(OR, a, b); }
Value whittle_xor_integer(Value a, Value b) { return bitwise(XOR, a, b); }

Value whittle_shift_left_integer(Value integer, Int count) {
  if (count == 0 || integer == immediate(0)) return integer;
  OPERAND(a, integer);
  Draft draft;
  Word *limbs = start_draft(&draft, a.size + (Word)count / LIMB_BITS + 1);
  return finish_draft(&draft, limbs_shift_up(limbs, a.limbs, a.size, count), a.negative);
}

Value whittle_shift_right_integer(Value integer, Int count) {
  if (is_immediate(integer)) return immediate(immediate_value(integer) >> (count < LIMB_BITS ? count : LIMB_BITS - 1));
  OPERAND(a, integer);
  if ((Word)count / LIMB_BITS >= a.size) return immediate(a.negative ? -1 : 0);
  size_t size = a.size - count / LIMB_BITS;
  Draft draft;
  Word *limbs = start_draft(&draft, size + 1);
  bool inexact = limbs_shift_down(limbs, a.limbs, a.size, count);
  limbs[size] = a.negative && inexact ? limbs_add_word(limbs, limbs, size, 1) : 0;
  return finish_draft(&draft, size + 1, a.negative);
}

Int whittle_bit_length_integer(Value integer) {
  OPERAND(a, integer);
  return a.size == 0 ? 0 : a.size * LIMB_BITS - __builtin_clzll(a.limbs[a.size - 1]);
}

Int whittle_pop_count_integer(Value integer) {
  OPERAND(a, integer);
  return a.size == 0 ? 0 : limbs_count_ones(a.limbs, a.size);
}
