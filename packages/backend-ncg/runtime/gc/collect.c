/* One collection from start to end: the spaces change places, the roots are visited, and memory is given back. */
#include "control/exceptions.h"
#include "control/frames.h"
#include "control/stack.h"
#include "copy.h"
#include "heap.h"
#include "large.h"
#include "policy.h"
#include "process.h"
#include "profile/centres.h"
#include "statics.h"
#include "verify.h"

/* What the frames in this many words at the top of the stack point to may stay young. */
#define YOUNG_STACK_WORDS 128

/* The distance between marks on the stack: less to scan again, against a mispredicted return at each. */
#define MARK_SPACING_WORDS 512

/* Following one static reference takes about as long as copying this many bytes. */
#define STATIC_COST_BYTES 16

/* The collector reads and writes a few words past the end of an object. */
#define OVERRUN_BYTES 64

static void swap_spaces(Space *first, Space *second) {
  Space was_first = *first;
  *first = *second;
  *second = was_first;
}

static void prepare_spaces(bool major) {
  size_t allocated = nursery_bytes();
  size_t movable = allocated + used_bytes(&heap.survivors) + used_bytes(&heap.old);
  young_from_space.start = smaller((Word)heap.survivors.start, (Word)heap.nursery.start);
  young_from_space.bytes = heap.survivors.capacity + heap.nursery.capacity;
  old_from_space = (Range){(Word)heap.old.start, major ? heap.old.capacity : 0};
  swap_spaces(&heap.survivors, &heap.spare_survivors);
  if (major) swap_spaces(&heap.old, &heap.spare_old);
  if (!grow_space(&heap.old, movable + OVERRUN_BYTES)) out_of_memory();
  statistics.bytes_allocated += allocated;
}

/* The first frame that is deep, or that was scanned before. */
static Word *end_of_young_frames(Word *top) {
  Word *frame = top;
  while (frame < top + YOUNG_STACK_WORDS && frame != scanned_stack()) frame += 1 + find_frame(*frame)->size;
  return frame;
}

ALWAYS_INLINE Word *scan_frame(Word *frame, bool major, void (*visit)(Value *slot)) {
  const Frame *layout = find_frame(*frame);
  if (major && layout->references) reach_static(layout->references);
  return visit_frame(frame, layout, visit);
}

/* Afterwards these frames point only to old objects, and marks keep later collections out of them. */
static void promote_deep_frames(Word *first, bool major) {
  size_t marks = count_stack_marks();
  Word *end = scanned_stack(), *next_mark = first;
  for (Word *frame = first; frame != end;) {
    Word *next = scan_frame(frame, major, promote_root);
    if (frame >= next_mark) {
      mark_stack(frame);
      next_mark = frame + MARK_SPACING_WORDS;
    }
    frame = next;
  }
  order_stack_marks(marks);
}

static void copy_live_objects(Word *top, bool major) {
  begin_copying(major);
  if (major) {
    remove_stack_marks();
    clear_static_marks();
    whittle_remembered = heap.remembered.start;
  } else {
    promote_remembered();
  }
  Word *deep = end_of_young_frames(top);
  promote_deep_frames(deep, major);
  for (Word *frame = top; frame != deep;) frame = scan_frame(frame, major, evacuate_root);
  for_each_runtime_exception(evacuate_root);
  finish_copying();
}

/* The emptied space keeps the memory that the next major collection will need. */
static void release_emptied_space(void) {
  size_t emptied = round_up(used_bytes(&heap.spare_old), HUGE_PAGE_BYTES);
  size_t retained = round_up(used_bytes(&heap.old) + 1, HUGE_PAGE_BYTES);
  if (emptied > retained) release_memory((char *)heap.spare_old.start + retained, emptied - retained);
}

static void finish_major(Word *top, size_t copied) {
  revert_unreached_thunks();
  sweep_large();
  release_emptied_space();
  size_t live = old_generation_bytes() + used_bytes(&heap.survivors);
  statistics.maximum_live_bytes = larger(statistics.maximum_live_bytes, live);
  if (live > settings.maximum_heap) request_exception(HEAP_OVERFLOW);
  size_t stack = bytes_between(top, stack_base());
  adapt_after_major(copied + stack + scanned_large_bytes() + STATIC_COST_BYTES * count_reached_statics(), live + stack);
  statistics.major_collections++;
}

static void collect(Word *top, bool major) {
  size_t started = monotonic_nanoseconds();
  prepare_spaces(major);
  size_t old_before = used_bytes(&heap.old);
  copy_live_objects(top, major);
  size_t copied = used_bytes(&heap.old) - old_before + used_bytes(&heap.survivors);
  statistics.bytes_copied += copied;
  if (major) {
    finish_major(top, copied);
  } else {
    adapt_after_minor(copied);
    statistics.minor_collections++;
  }
  if (settings.debug) verify_heap(top);
  heap.spare_old.free = heap.spare_old.start;
  heap.spare_survivors.free = heap.spare_survivors.start;
  reset_nursery();
  statistics.collection_time += monotonic_nanoseconds() - started;
}

/* Called when a heap check fails. Gives an exception to raise there, or 0. */
Value whittle_collect_garbage(Word *top) {
  Account *account = enter_collector();
  collect(top, major_collection_is_due());
  whittle_resume_centre(account);
  return whittle_take_exception();
}

void whittle_perform_gc(void) {
  heap.major_threshold = 0;
  whittle_heap_limit = NULL;
}
