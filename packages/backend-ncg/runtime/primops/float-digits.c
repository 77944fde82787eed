/*
 * The shortest decimal that lies strictly between a number and the halfway points to its neighbours.
 *
 * The number and both halfway points are scaled, exactly, by a power of ten that leaves them below 2 ^ 62 and at
 * least ten apart. Digits then come off the end for as long as some integer is still between the bounds.
 */
#include <float.h>
#include <math.h>
#include <string.h>

#include "limbs.h"

/* Enough for 5 ^ 326 or 2 ^ 1024, times a mantissa. */
enum { MOST_LIMBS = 20 };

typedef struct {
  Word limbs[MOST_LIMBS];
  size_t size;
} Power;

static void power_of_five(Power *power, int exponent) {
  enum { FIVES_PER_LIMB = 27 };
  power->limbs[0] = 1;
  power->size = 1;
  while (exponent > 0) {
    Word factor = 1;
    for (int count = 0; count < FIVES_PER_LIMB && exponent > 0; count++, exponent--) factor *= 5;
    power->limbs[power->size] = limbs_multiply_word(power->limbs, power->limbs, power->size, factor);
    power->size = limbs_trim(power->limbs, power->size + 1);
  }
}

/* `number * 2 ^ twos / 10 ^ tens`, rounded down. `fives` is 5 to the absolute value of `tens`. */
static Word scale(Word number, int twos, int tens, const Power *fives, bool *inexact) {
  Word wide[MOST_LIMBS], result[MOST_LIMBS], remainder[MOST_LIMBS];
  int shift = twos - tens;
  if (tens > 0) {
    size_t size = limbs_shift_up(wide, &number, 1, shift);
    limbs_divide(result, remainder, 0, wide, size, fives->limbs, fives->size);
    *inexact = limbs_trim(remainder, fives->size) > 0;
    return result[0];
  }
  wide[fives->size] = limbs_multiply_word(wide, fives->limbs, fives->size, number);
  *inexact = limbs_shift_down(result, wide, fives->size + 1, shift < 0 ? -shift : 0);
  return shift > 0 ? result[0] << shift : result[0];
}

static Pair shortest(Word bits, int precision, int least_exponent) {
  Word hidden_bit = (Word)1 << (precision - 1), fraction = bits & (hidden_bit - 1);
  int biased = (int)(bits >> (precision - 1));
  // In quarters of the last place. Below a power of two, the neighbour is half as far away.
  Word quarters = 4 * (biased == 0 ? fraction : fraction | hidden_bit), gap_below = fraction == 0 && biased > 1 ? 1 : 2;
  int twos = least_exponent + (biased == 0 ? 0 : biased - 1) - 2;
  int tens = (int)floor(twos * log10(2)) - 1;

  Power fives;
  power_of_five(&fives, tens < 0 ? -tens : tens);
  bool inexact;
  Word digits = scale(quarters, twos, tens, &fives, &inexact);
  Word least = scale(quarters - gap_below, twos, tens, &fives, &inexact) + 1;
  Word most = scale(quarters + 2, twos, tens, &fives, &inexact);
  if (!inexact) most--;

  Word last_dropped = 0;
  for (; (least + 9) / 10 <= most / 10; tens++) {
    least = (least + 9) / 10;
    most /= 10;
    last_dropped = digits % 10;
    digits /= 10;
  }
  digits += last_dropped >= 5;
  return (Pair){digits < least ? least : digits > most ? most : digits, (Word)(Int)tens};
}

Pair whittle_shortest_double(double number) {
  Word bits;
  memcpy(&bits, &number, sizeof bits);
  return shortest(bits, DBL_MANT_DIG, DBL_MIN_EXP - DBL_MANT_DIG);
}

Pair whittle_shortest_float(float number) {
  uint32_t bits;
  memcpy(&bits, &number, sizeof bits);
  return shortest(bits, FLT_MANT_DIG, FLT_MIN_EXP - FLT_MANT_DIG);
}
