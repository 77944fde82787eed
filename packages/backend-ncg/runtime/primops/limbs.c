/* What GMP's `mpn` layer lacks: shifts by any count, and an orderly end without memory. */
#include "limbs.h"

#include <stdlib.h>
#include <string.h>

/* Null leaves a function as it is. The `mpn` layer never reallocates. */
void set_memory_functions(void *(*allocate)(size_t), void *reallocate, void *release)
    __asm__("__gmp_set_memory_functions");

static void *allocate_or_end(size_t bytes) {
  void *memory = malloc(bytes);
  if (!memory) out_of_memory();
  return memory;
}

void guard_limb_memory(void) { set_memory_functions(allocate_or_end, NULL, NULL); }

size_t limbs_shift_up(Word *result, const Word *limbs, size_t size, Word count) {
  size_t whole = count / LIMB_BITS;
  unsigned bits = count % LIMB_BITS;
  if (bits == 0) memmove(result + whole, limbs, size * WORD_BYTES);
  result[whole + size] = bits == 0 ? 0 : limbs_shift_left(result + whole, limbs, size, bits);
  memset(result, 0, whole * WORD_BYTES);
  return whole + size + 1;
}

bool limbs_shift_down(Word *result, const Word *limbs, size_t size, Word count) {
  size_t whole = count / LIMB_BITS;
  unsigned bits = count % LIMB_BITS;
  bool lost = limbs_trim(limbs, whole) > 0;
  if (bits != 0) return limbs_shift_right(result, limbs + whole, size - whole, bits) != 0 || lost;
  memmove(result, limbs + whole, (size - whole) * WORD_BYTES);
  return lost;
}
