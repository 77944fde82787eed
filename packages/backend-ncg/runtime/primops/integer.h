/* How the primops on Integer read their operands and build their results, whether these are immediate or big. */
#pragma once

#include <stdlib.h>

#include "limbs.h"

/* An Integer as a sign and a magnitude. It may point into itself, so it is never copied. */
typedef struct {
  const Word *limbs;
  size_t size;
  bool negative;
  Word only_limb;
} Operand;

static inline Word magnitude_of(Int number) { return number < 0 ? -(Word)number : (Word)number; }

static inline void read_operand(Operand *operand, Value integer) {
  if (is_immediate(integer)) {
    operand->only_limb = magnitude_of(immediate_value(integer));
    operand->limbs = &operand->only_limb;
    operand->size = operand->only_limb != 0;
    operand->negative = immediate_value(integer) < 0;
  } else {
    operand->limbs = big_limbs(integer);
    operand->size = big_size(integer);
    operand->negative = big_is_negative(integer);
  }
}

#define OPERAND(name, integer) \
  Operand name;                \
  read_operand(&name, integer)

static inline int compare_magnitudes(const Operand *left, const Operand *right) {
  if (left->size != right->size) return left->size < right->size ? -1 : 1;
  return limbs_compare(left->limbs, right->limbs, left->size);
}

/* A result up to this size is worked out on the stack, so that one that turns out small takes nothing from the heap. */
enum { DRAFT_LIMBS = 8 };

/* Room for a result whose exact size is not known yet. */
typedef struct {
  Value bytes;
  Word on_stack[DRAFT_LIMBS];
} Draft;

static inline Word *start_draft(Draft *draft, size_t size) {
  draft->bytes = size <= DRAFT_LIMBS ? 0 : whittle_new_byte_array(size * WORD_BYTES);
  return draft->bytes ? bytes_contents(draft->bytes) : draft->on_stack;
}

/* The Integer in the first `size` limbs, which may have zeros at the top. */
Value finish_draft(Draft *draft, size_t size, bool negative);

/* An Integer with a copy of these limbs. */
Value integer_of_limbs(const Word *limbs, size_t size, bool negative);

/* Up to this size, working space is on the stack. Beyond it, the work dwarfs a call of `malloc`. */
enum { SCRATCH_LIMBS = 128 };

/* Working space outside the heap. */
typedef struct {
  Word *limbs;
  Word on_stack[SCRATCH_LIMBS];
} Scratch;

static inline Word *start_scratch(Scratch *scratch, size_t size) {
  scratch->limbs = size <= SCRATCH_LIMBS ? scratch->on_stack : malloc(size * WORD_BYTES);
  if (!scratch->limbs) out_of_memory();
  return scratch->limbs;
}

static inline void end_scratch(Scratch *scratch) {
  if (scratch->limbs != scratch->on_stack) free(scratch->limbs);
}

Value whittle_int_to_integer(Int number);
Value whittle_word_to_integer(Word number);
Int whittle_bit_length_integer(Value integer);
