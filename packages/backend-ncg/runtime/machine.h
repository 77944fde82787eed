/* What the C runtime shares with generated code, and with the routines of src/x86-64/routines. */
#pragma once

#include "object.h"

/* The next free word of the nursery. Generated code keeps it in a register, and stores it here for C. */
extern Word *whittle_heap_pointer;

/* A heap check fails from here on. Setting it to null makes the next check call the runtime. */
extern Word *volatile whittle_heap_limit;

/* Everything at or above this address is young, and everything below it is old or static. */
extern Word whittle_young;

/* The end of the remembered set. An entry is the address of a slot, or a tagged object. */
extern Word *whittle_remembered;

/* A return address that was replaced by `whittle_return_through_mark`. */
typedef struct {
  Word *slot;
  Word address;
} StackMark;

/* Just past the shallowest mark. */
extern StackMark *whittle_stack_marks;

/* Not 0 while Ctrl-C is held back. */
extern Int whittle_interrupt_mask;

/* Code, of which C only takes the address. */
extern const char whittle_blackhole[], whittle_indirection[], whittle_raise_again[], whittle_resume[];
extern const char whittle_return_through_mark[], whittle_abandon_stack[];

/* Applies a closure to the state token on the given stack, and then ends the program. */
_Noreturn void whittle_enter(Value closure, Word *stack);

/* What stands right before the code of a function or thunk. */
typedef struct {
  /* The address of the list of what the code mentions, or 0. See gc/statics.c. */
  uint32_t references;
  uint32_t layout;
} CodeInfo;

static inline const CodeInfo *code_info(Word code) { return (const CodeInfo *)code - 1; }
static inline unsigned code_kind(Word code) { return code_info(code)->layout & CODE_KIND_MASK; }
static inline size_t code_fields(Word code) { return code_info(code)->layout >> CODE_FIELDS_SHIFT; }
static inline size_t code_pointers(Word code) {
  return code_info(code)->layout >> CODE_POINTERS_SHIFT & CODE_COUNT_MASK;
}

static inline bool is_data_header(Word header) { return header & 1; }
static inline size_t record_pointers(Word header) { return header >> POINTERS_SHIFT & COUNT_MASK; }
static inline size_t record_fields(Word header) { return header >> FIELDS_SHIFT & COUNT_MASK; }

static inline size_t words_for(size_t bytes) { return (bytes + WORD_BYTES - 1) / WORD_BYTES; }

/* A boxed array: a header, the length, the elements, and a byte for each card. */
static inline size_t card_count(size_t length) { return (length + (1 << CARD_SHIFT) - 1) >> CARD_SHIFT; }
static inline size_t array_words(size_t length) { return ARRAY_HEADER_WORDS + length + words_for(card_count(length)); }
static inline Value *array_elements(Word *array) { return array + ARRAY_HEADER_WORDS; }
static inline uint8_t *array_cards(Word *array) { return (uint8_t *)(array_elements(array) + array[1]); }

/* Frames that an interruption took off the stack: a header, their size, the thunk that they wait for, and they. */
enum { FROZEN_AWAITED = 2, FROZEN_FRAMES = 3 };

/* The size of an object that is not an evaluated thunk. */
static inline size_t object_words(const Word *object) {
  Word header = object[0];
  if (!is_data_header(header)) return 1 + code_fields(header);
  switch (header & KIND_MASK) {
  case KIND_RECORD:
    return 1 + record_fields(header);
  case KIND_BYTES:
    return ARRAY_HEADER_WORDS + words_for(object[1]);
  case KIND_ARRAY:
    return array_words(object[1]);
  default:
    return FROZEN_FRAMES + object[1];
  }
}

static inline bool is_young(Value value) { return value >= whittle_young && !is_immediate(value); }
static inline void remember(Word entry) { *whittle_remembered++ = entry; }

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define KILOBYTE ((size_t)1 << 10)
#define MEGABYTE ((size_t)1 << 20)

static inline size_t smaller(size_t a, size_t b) { return a < b ? a : b; }
static inline size_t larger(size_t a, size_t b) { return a > b ? a : b; }
static inline size_t round_up(size_t size, size_t unit) { return (size + unit - 1) / unit * unit; }
