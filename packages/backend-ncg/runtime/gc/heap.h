/*
 * The heap is one reservation, in this order of addresses:
 *
 *   remembered set | old | old | large objects | survivors | nursery | survivors
 *
 * So one comparison tells young from old, and the nursery and either survivor space form one range.
 */
#pragma once

#include "memory.h"

typedef struct {
  /* Each pair takes turns. These hold the objects, and the spare ones are empty between collections. */
  Space old, spare_old, survivors, spare_survivors;
  Space nursery, large, remembered;
  /* Code is below this address, and so a header at or above it is a forwarding address. */
  Word start;
  /* The bytes that are allocated between two collections. */
  size_t nursery_size;
  size_t large_bytes;
  /* The size of the old generation at which the next major collection is due. */
  size_t major_threshold;
} Heap;

extern Heap heap;

/* What may be allocated past the limit of the nursery: by generated code, and by the C that it calls. */
#define NURSERY_SLACK (4 * (size_t)ALLOCATION_BUDGET)

/* No object is copied among the survivors once they are this many. With the last one they still fit a huge page. */
#define SURVIVOR_BYTES (HUGE_PAGE_BYTES / 4 * 3)

void create_heap(void);

/* Empties the nursery and sets its limit. */
void reset_nursery(void);

/* Makes the next heap check a major collection. */
void whittle_perform_gc(void);

size_t nursery_bytes(void);
static inline size_t old_generation_bytes(void) { return used_bytes(&heap.old) + heap.large_bytes; }

/* Neither collects. A big object is old from the start even from the first, which its maker must allow for. */
Word *allocate(size_t words);
Word *allocate_old(size_t words);

/* Grows the remembered set if this address is just past it. */
bool handle_heap_fault(Word address);
