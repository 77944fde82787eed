/* From low addresses to high: a guard, what is not committed yet, and the stack in use. */
#include "stack.h"

#include <stdlib.h>

#include "gc/memory.h"
#include "process.h"

/* Room to reach a heap check after an overflow, where it is raised as an exception. */
#define RESERVE_BYTES (1 * MEGABYTE)
#define GUARD_BYTES (1 * MEGABYTE)
#define SMALLEST_STACK (64 * KILOBYTE)
#define COMMIT_STEP (64 * MEGABYTE)

static char *lowest, *base;
/* In bytes from the base. The reserve is committed ahead, so that a limit on memory cannot refuse it later. */
static size_t usable, limit;
static bool reserve_is_open;
static char *ballast;

static StackMark *marks;
static size_t mark_capacity;
StackMark *whittle_stack_marks;

static bool grow_stack(void) {
  size_t wanted = smaller(usable + commit_step(COMMIT_STEP), limit);
  while (wanted > usable && !commit_memory(base - wanted, wanted - usable)) {
    wanted = usable + (wanted - usable) / 2 / PAGE_BYTES * PAGE_BYTES;
  }
  if (wanted == usable) return false;
  usable = wanted;
  return true;
}

void create_stack(void) {
  limit = round_up(larger(settings.maximum_stack, SMALLEST_STACK), PAGE_BYTES);
  while (!(lowest = reserve_memory(GUARD_BYTES + RESERVE_BYTES + limit, limit / 2 + 2 * HUGE_PAGE_BYTES))) {
    limit = round_up(limit / 2, PAGE_BYTES);
    if (limit < SMALLEST_STACK) out_of_memory();
  }
  base = lowest + GUARD_BYTES + RESERVE_BYTES + limit;
  /* Most programs stay shallow, and should not pay for a huge page. */
  if (limit > HUGE_PAGE_BYTES) prefer_huge_pages(lowest, bytes_between(lowest, base) - 64 * PAGE_BYTES);
  ballast = reserve_memory(RESERVE_BYTES, 0);
  if (!ballast || !commit_memory(ballast, RESERVE_BYTES) || !grow_stack()) out_of_memory();
}

Word *stack_base(void) { return (Word *)base; }

bool is_in_stack(const Word *address) { return (char *)address >= lowest && (char *)address < base; }

StackFault handle_stack_fault(Word address) {
  if (!is_in_stack((Word *)address)) return NOT_THE_STACK;
  if (reserve_is_open) return RESERVE_SPENT;
  if (grow_stack()) return STACK_GROWN;
  protect_memory(ballast, RESERVE_BYTES);
  reserve_is_open = commit_memory(base - usable - RESERVE_BYTES, RESERVE_BYTES);
  return reserve_is_open ? RESERVE_OPENED : RESERVE_SPENT;
}

void close_stack_reserve(Word *top) {
  size_t depth = round_up(bytes_between(top, base), PAGE_BYTES) + PAGE_BYTES;
  if (!reserve_is_open || depth > usable) return;
  /* The handler gets the memory back. */
  char *end = base - usable - RESERVE_BYTES;
  release_memory(end, bytes_between(end, base - depth));
  protect_memory(end, bytes_between(end, base - depth));
  usable = depth;
  commit_memory(ballast, RESERVE_BYTES);
  reserve_is_open = false;
}

size_t count_stack_marks(void) { return whittle_stack_marks - marks; }

void mark_stack(Word *frame) {
  size_t count = count_stack_marks();
  if (count == mark_capacity) {
    mark_capacity = larger(256, 2 * mark_capacity);
    if (!(marks = realloc(marks, mark_capacity * sizeof(StackMark)))) out_of_memory();
    whittle_stack_marks = marks + count;
  }
  *whittle_stack_marks++ = (StackMark){frame, *frame};
  *frame = (Word)whittle_return_through_mark;
}

void order_stack_marks(size_t count) {
  for (size_t low = count, high = count_stack_marks(); low + 1 < high; low++, high--) {
    StackMark shallow = marks[low];
    marks[low] = marks[high - 1];
    marks[high - 1] = shallow;
  }
}

void remove_stack_marks(void) {
  while (whittle_stack_marks != marks) unmark_frame(whittle_stack_marks[-1].slot);
}

Word *scanned_stack(void) { return whittle_stack_marks == marks ? stack_bottom_frame() : whittle_stack_marks[-1].slot; }
