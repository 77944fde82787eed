/*
 * Values and heap objects as C sees them, and how C allocates. This is all that a primop written in C needs.
 *
 * The collector never runs while C does: allocation always succeeds, and the generated code checks the heap after
 * the call. So a primop may keep plain pointers into its arguments.
 */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "layout.h"

typedef uint64_t Word;
typedef int64_t Int;

/* A tagged pointer or an immediate. */
typedef Word Value;

/* The results of a primop that has two. They come back in registers. */
typedef struct {
  Word first, second;
} Pair;

static inline Word tag_of(Value value) { return value & TAG_MASK; }
static inline Word *object_of(Value value) { return (Word *)(value & ~(Word)TAG_MASK); }

static inline bool is_immediate(Value value) { return tag_of(value) == IMMEDIATE_TAG; }
static inline Value immediate(Int number) { return (Word)number << TAG_BITS | IMMEDIATE_TAG; }
static inline Int immediate_value(Value value) { return (Int)value >> TAG_BITS; }
static inline bool fits_immediate(Int number) { return immediate_value(immediate(number)) == number; }

/* A byte array: a header, the length in bytes, and the contents, which are aligned to a word. */
static inline size_t bytes_length(Value bytes) { return object_of(bytes)[1]; }
static inline void *bytes_contents(Value bytes) { return object_of(bytes) + ARRAY_HEADER_WORDS; }

/* Its contents are undefined. */
Value whittle_new_byte_array(Int length);

/* Shortens a byte array. If nothing was allocated after it, the rest goes back to the heap. */
void shrink_bytes(Value bytes, size_t length);

/*
 * An Integer is an immediate whenever it fits. Any other is a byte array of the limbs of its absolute value, least
 * significant first and with no zero at the top, and has its sign in the header.
 */
static inline Word *big_limbs(Value big) { return bytes_contents(big); }
static inline size_t big_size(Value big) { return bytes_length(big) / WORD_BYTES; }
static inline bool big_is_negative(Value big) { return object_of(big)[0] >> INDEX_SHIFT; }
static inline void big_set_negative(Value big) { object_of(big)[0] |= (Word)1 << INDEX_SHIFT; }

/* What the program was started with. */
extern char **program_arguments;

/* Writes the statistics and ends the program with this status or, for a negative one, by that signal. */
_Noreturn void whittle_exit_program(Int status);

/* Ends the program with the message for an exhausted heap. */
_Noreturn void out_of_memory(void);
