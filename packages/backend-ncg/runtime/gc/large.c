/* Large objects lie on whole pages, in a list by address. A new one takes the next gap that is wide enough. */
#include "large.h"

#include "heap.h"
#include "process.h"

typedef struct Large {
  struct Large *next;
  size_t bytes;
  bool marked;
  Word object[];
} Large;

/* A sweep keeps this much free memory for new objects, and returns the rest to the system. */
#define RETAINED_BYTES (4 * MEGABYTE)

static Large *first;
/* The search for a gap starts after this object. */
static Large *cursor;

static char *end_of(Large *large) { return large ? (char *)large + large->bytes : (char *)heap.large.start; }
static Large **link_after(Large *large) { return large ? &large->next : &first; }

Word *allocate_large(size_t object_bytes) {
  if (object_bytes > settings.maximum_heap) {
    fail(STATUS_HEAP_OVERFLOW, "heap exhausted: an object of %zu bytes is above WHITTLE_MAX_HEAP", object_bytes);
  }
  size_t bytes = round_up(sizeof(Large) + object_bytes, PAGE_BYTES);
  Large *next;
  while ((next = *link_after(cursor)) && bytes_between(end_of(cursor), next) < bytes) cursor = next;
  Large *large = (Large *)end_of(cursor);
  size_t extent = bytes_between(heap.large.start, large) + bytes;
  if (!grow_space(&heap.large, extent)) out_of_memory();
  if (extent > used_bytes(&heap.large)) heap.large.free = heap.large.start + extent / WORD_BYTES;
  *large = (Large){next, bytes, false};
  *link_after(cursor) = large;
  cursor = large;
  heap.large_bytes += bytes;
  return large->object;
}

bool mark_large(Word *object) {
  Large *large = (Large *)((char *)object - offsetof(Large, object));
  if (large->marked) return false;
  return large->marked = true;
}

/* Gives what is left of the allowance. */
static size_t trim_gap(char *start, void *end, size_t allowance) {
  size_t bytes = bytes_between(start, end);
  if (bytes <= allowance) return allowance - bytes;
  release_memory(start + allowance, bytes - allowance);
  return 0;
}

void sweep_large(void) {
  size_t allowance = RETAINED_BYTES;
  Large *kept = NULL;
  for (Large *large = first; large; large = large->next) {
    if (!large->marked) {
      heap.large_bytes -= large->bytes;
      continue;
    }
    large->marked = false;
    allowance = trim_gap(end_of(kept), large, allowance);
    *link_after(kept) = large;
    kept = large;
  }
  *link_after(kept) = NULL;
  size_t retained = allowance - trim_gap(end_of(kept), heap.large.free, allowance);
  heap.large.free = (Word *)(end_of(kept) + retained);
  cursor = NULL;
}

void for_each_large(void (*visit)(Word *object)) {
  for (Large *large = first; large; large = large->next) visit(large->object);
}
