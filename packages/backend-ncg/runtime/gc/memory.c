/* Reserved memory cannot be accessed, so it counts against no limit on data until it is committed. */
#include "memory.h"

#include <sys/mman.h>
#include <sys/resource.h>

/* Spaces grow in steps of this size: fewer system calls, against less room under a limit on data. */
#define COMMIT_STEP (8 * MEGABYTE)
/* Under such a limit, no step is more than one part in this many of it. */
#define STEPS_IN_LIMIT 32

size_t commit_step(size_t usual) {
  struct rlimit data;
  if (getrlimit(RLIMIT_DATA, &data) != 0) return usual;
  return smaller(usual, round_up(data.rlim_cur / STEPS_IN_LIMIT + 1, PAGE_BYTES));
}

char *reserve_memory(size_t bytes, size_t spare) {
  size_t total = bytes + HUGE_PAGE_BYTES + round_up(spare, PAGE_BYTES);
  char *mapped = mmap(NULL, total, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (mapped == MAP_FAILED) return NULL;
  char *start = (char *)round_up((size_t)mapped, HUGE_PAGE_BYTES);
  munmap(start + bytes, bytes_between(start + bytes, mapped + total));
  return start;
}

bool commit_memory(void *start, size_t bytes) { return mprotect(start, bytes, PROT_READ | PROT_WRITE) == 0; }

void protect_memory(void *start, size_t bytes) { mprotect(start, bytes, PROT_NONE); }

void prefer_huge_pages(void *start, size_t bytes) { madvise(start, bytes, MADV_HUGEPAGE); }

void release_memory(void *start, size_t bytes) { madvise(start, bytes, MADV_DONTNEED); }

bool grow_space(Space *space, size_t bytes) {
  if (bytes <= space->committed) return true;
  if (bytes > space->capacity) return false;
  size_t wanted = smaller(round_up(bytes, commit_step(COMMIT_STEP)), space->capacity);
  if (!commit_memory((char *)space->start + space->committed, wanted - space->committed)) return false;
  space->committed = wanted;
  return true;
}
