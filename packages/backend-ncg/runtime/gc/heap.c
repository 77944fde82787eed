/* Sets up the heap, and allocates for C. */
#include "heap.h"

#include "large.h"
#include "policy.h"
#include "process.h"

Heap heap;
Word *whittle_heap_pointer;
Word *volatile whittle_heap_limit;
Word whittle_young;
Word *whittle_remembered;

/* What is asked for each old space. It is lowered until the system agrees. */
#define LARGEST_SPACE (256 * KILOBYTE * MEGABYTE)
#define SMALLEST_SPACE (4 * MEGABYTE)

/* From this size on, an object is never copied. */
#define LARGE_OBJECT_BYTES (128 * KILOBYTE)

static Space carve(char **next, size_t capacity) {
  Space space = {(Word *)*next, (Word *)*next, capacity, 0};
  *next += capacity;
  return space;
}

void create_heap(void) {
  size_t old = LARGEST_SPACE, young, remembered;
  char *next;
  for (;; old = old / 8 * 7 / HUGE_PAGE_BYTES * HUGE_PAGE_BYTES) {
    if (old < SMALLEST_SPACE) out_of_memory();
    young = round_up(smaller(largest_nursery(), old / 4), HUGE_PAGE_BYTES) + NURSERY_SLACK;
    remembered = round_up(old / 4, HUGE_PAGE_BYTES);
    size_t bytes = remembered + 3 * old + young + 2 * HUGE_PAGE_BYTES;
    /* What is spared is for the stack and for C. */
    if ((next = reserve_memory(bytes, bytes / 3))) break;
  }
  heap.start = (Word)next;
  heap.remembered = carve(&next, remembered);
  heap.old = carve(&next, old);
  heap.spare_old = carve(&next, old);
  heap.large = carve(&next, old);
  whittle_young = (Word)next;
  heap.survivors = carve(&next, HUGE_PAGE_BYTES);
  heap.nursery = carve(&next, young);
  heap.spare_survivors = carve(&next, HUGE_PAGE_BYTES);
  prefer_huge_pages(heap.old.start, bytes_between(heap.old.start, next));
  if (!grow_space(&heap.remembered, 1) || !grow_space(&heap.survivors, HUGE_PAGE_BYTES) ||
      !grow_space(&heap.spare_survivors, HUGE_PAGE_BYTES)) {
    out_of_memory();
  }
  whittle_remembered = heap.remembered.start;
  choose_first_sizes();
  reset_nursery();
}

void reset_nursery(void) {
  heap.nursery_size = smaller(heap.nursery_size, heap.nursery.capacity - NURSERY_SLACK);
  if (!grow_space(&heap.nursery, heap.nursery_size + NURSERY_SLACK)) out_of_memory();
  whittle_heap_pointer = heap.nursery.start;
  bool always_collects = settings.debug && !settings.nursery;
  whittle_heap_limit = always_collects ? NULL : heap.nursery.start + heap.nursery_size / WORD_BYTES;
}

size_t nursery_bytes(void) { return bytes_between(heap.nursery.start, whittle_heap_pointer); }

Word *allocate(size_t words) {
  size_t bytes = words * WORD_BYTES;
  if (UNLIKELY(bytes >= LARGE_OBJECT_BYTES || nursery_bytes() > heap.nursery_size + NURSERY_SLACK / 2)) {
    return allocate_old(words);
  }
  Word *object = whittle_heap_pointer;
  whittle_heap_pointer += words;
  return object;
}

Word *allocate_old(size_t words) {
  size_t bytes = words * WORD_BYTES;
  Word *object = heap.old.free;
  if (bytes >= LARGE_OBJECT_BYTES) {
    object = allocate_large(bytes);
  } else {
    if (!grow_space(&heap.old, used_bytes(&heap.old) + bytes)) out_of_memory();
    heap.old.free += words;
  }
  statistics.bytes_allocated += bytes;
  if (old_generation_bytes() > heap.major_threshold) whittle_heap_limit = NULL;
  return object;
}

bool handle_heap_fault(Word address) {
  if (!in_space(&heap.remembered, address)) return false;
  if (!grow_space(&heap.remembered, heap.remembered.committed + 1)) out_of_memory();
  return true;
}
