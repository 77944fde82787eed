/*
 * The copying itself. What survives the nursery is copied among the survivors, and is promoted if it survives again.
 * When the survivors' space is full, the rest is promoted at once: where much survives once, most survives again.
 * Whatever an old object points to is promoted at once, since it will stay alive until a major collection.
 */
#pragma once

#include "machine.h"

typedef struct {
  Word start, bytes;
} Range;

/* What the collection under way empties. The old range is empty in a minor one. */
extern Range young_from_space, old_from_space;

static inline bool in_range(Range range, Word address) { return address - range.start < range.bytes; }
static inline bool in_from_space(Word address) {
  return in_range(young_from_space, address) || in_range(old_from_space, address);
}

/* Objects go to `heap.survivors` and to `heap.old`, which must have room for all that may be copied. */
void begin_copying(bool major);

/* For a slot of an old object, or of something that is treated as one. */
void promote_root(Value *slot);
void evacuate_root(Value *slot);

/* Promotes what the remembered set leads to, and empties it. */
void promote_remembered(void);

/* The size of the large objects with pointers that the last major collection reached. */
size_t scanned_large_bytes(void);

/* Copies everything that the copies so far lead to. */
void finish_copying(void);
