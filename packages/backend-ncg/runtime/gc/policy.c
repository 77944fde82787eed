/* The nursery starts at the size of a cache, and grows while much of it survives. */
#include "policy.h"

#include "heap.h"
#include "process.h"

#define SMALLEST_NURSERY (1 * MEGABYTE)
/* It grows up to here whatever the size of the heap, and beyond only in step with the live data. */
#define ROOMY_NURSERY (16 * MEGABYTE)
#define LARGEST_NURSERY (128 * MEGABYTE)

/* It doubles if more than one part in this many survives, and halves at less than one in the second. */
#define GROWTH_SURVIVAL 50
#define SHRINKING_SURVIVAL 1000

/* The old generation may grow to this many times the live data: less copying, against more memory. */
#define OLD_GROWTH 2
#define SMALLEST_THRESHOLD (1 * MEGABYTE)

/* With WHITTLE_DEBUG_HEAP, one collection in this many is a major one. */
#define DEBUG_MAJOR_PERIOD 7

static size_t live_bytes;

size_t largest_nursery(void) { return settings.nursery ? settings.nursery : LARGEST_NURSERY; }

void choose_first_sizes(void) {
  heap.nursery_size = settings.nursery ? round_up(settings.nursery, WORD_BYTES) : SMALLEST_NURSERY;
  heap.major_threshold = SMALLEST_THRESHOLD;
}

bool major_collection_is_due(void) {
  if (settings.debug && (statistics.minor_collections + statistics.major_collections) % DEBUG_MAJOR_PERIOD == 0) {
    return true;
  }
  return old_generation_bytes() >= heap.major_threshold;
}

void adapt_after_minor(size_t copied) {
  if (settings.nursery) return;
  size_t size = heap.nursery_size;
  size_t ceiling = smaller(larger(ROOMY_NURSERY, live_bytes / 4), settings.maximum_heap / 4);
  if (copied > size / GROWTH_SURVIVAL && 2 * size <= ceiling) heap.nursery_size = 2 * size;
  if (copied < size / SHRINKING_SURVIVAL && size > SMALLEST_NURSERY) heap.nursery_size = size / 2;
}

void adapt_after_major(size_t live) {
  live_bytes = live;
  size_t old = old_generation_bytes();
  size_t threshold = old + larger(SMALLEST_THRESHOLD, (OLD_GROWTH - 1) * live);
  /* Close to the limit there must still be room to get on between two collections. */
  heap.major_threshold = smaller(threshold, larger(settings.maximum_heap, old + old / 8));
}
