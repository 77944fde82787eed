/*
 * The nursery starts at the size of a cache, and grows while collections are costly.
 *
 * A major collection is due when the old generation has doubled, and also whenever it is the cheaper kind. That
 * happens with little live data and a lazy stream: one dead thunk in the old generation makes a minor collection copy
 * the whole stream that has come out of it since.
 */
#include "policy.h"

#include "heap.h"
#include "process.h"

#define SMALLEST_NURSERY (1 * MEGABYTE)
/* It grows up to here whatever the size of the heap, and beyond only in step with the live data. */
#define ROOMY_NURSERY (8 * MEGABYTE)
#define LARGEST_NURSERY (128 * MEGABYTE)

/* It doubles if a collection costs more than one part in this many of it, and halves at less than one in the second. */
#define GROWTH_COST 50
#define SHRINKING_COST 1000

/* The old generation may grow to this many times the live data: less copying, against more memory. */
#define OLD_GROWTH 2
#define SMALLEST_THRESHOLD (1 * MEGABYTE)

/* Each major collection takes one part in this many off the cost of a minor one, so that one is tried again. */
#define FORGETTING 16

/* With WHITTLE_DEBUG_HEAP, one collection in this many is a major one. */
#define DEBUG_MAJOR_PERIOD 7

static size_t live_bytes;
/* What the next collection of each kind is expected to cost. */
static size_t minor_cost, major_cost = SMALLEST_THRESHOLD / 8;

size_t largest_nursery(void) { return settings.nursery ? settings.nursery : LARGEST_NURSERY; }

void choose_first_sizes(void) {
  heap.nursery_size = settings.nursery ? round_up(settings.nursery, WORD_BYTES) : SMALLEST_NURSERY;
  heap.major_threshold = SMALLEST_THRESHOLD;
}

bool major_collection_is_due(void) {
  if (old_generation_bytes() >= heap.major_threshold) return true;
  if (settings.debug) return (statistics.minor_collections + statistics.major_collections) % DEBUG_MAJOR_PERIOD == 0;
  return major_cost < minor_cost;
}

static void adapt_nursery(size_t cost) {
  if (settings.nursery) return;
  size_t size = heap.nursery_size;
  size_t ceiling = smaller(larger(ROOMY_NURSERY, live_bytes / 4), settings.maximum_heap / 4);
  if (cost > size / GROWTH_COST && 2 * size <= ceiling) heap.nursery_size = 2 * size;
  if (cost < size / SHRINKING_COST && size > SMALLEST_NURSERY) heap.nursery_size = size / 2;
}

void adapt_after_minor(size_t cost) {
  minor_cost = cost;
  adapt_nursery(cost);
}

void adapt_after_major(size_t cost, size_t live) {
  live_bytes = live;
  major_cost = cost;
  if (major_cost < minor_cost) adapt_nursery(cost);
  minor_cost -= minor_cost / FORGETTING;
  size_t old = old_generation_bytes();
  size_t threshold = old + larger(SMALLEST_THRESHOLD, (OLD_GROWTH - 1) * live);
  /* Close to the limit there must still be room to get on between two collections. */
  heap.major_threshold = smaller(threshold, larger(settings.maximum_heap, old + old / 8));
}
