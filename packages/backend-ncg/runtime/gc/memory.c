/* Reserved memory cannot be accessed, so it counts against no limit on data until it is committed. */
#include "memory.h"

#include <sys/mman.h>

/* Spaces grow in steps of this size: fewer system calls, against less room under a limit on data. */
#define COMMIT_STEP (8 * MEGABYTE)

char *reserve_memory(size_t bytes) {
  void *start = mmap(NULL, bytes + HUGE_PAGE_BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return start == MAP_FAILED ? NULL : (char *)round_up((size_t)start, HUGE_PAGE_BYTES);
}

void unreserve_memory(void *start, size_t bytes) { munmap(start, bytes); }

bool commit_memory(void *start, size_t bytes) { return mprotect(start, bytes, PROT_READ | PROT_WRITE) == 0; }

void protect_memory(void *start, size_t bytes) { mprotect(start, bytes, PROT_NONE); }

void prefer_huge_pages(void *start, size_t bytes) { madvise(start, bytes, MADV_HUGEPAGE); }

void release_memory(void *start, size_t bytes) { madvise(start, bytes, MADV_DONTNEED); }

bool grow_space(Space *space, size_t bytes) {
  if (bytes <= space->committed) return true;
  if (bytes > space->capacity) return false;
  size_t wanted = smaller(round_up(bytes, COMMIT_STEP), space->capacity);
  if (!commit_memory((char *)space->start + space->committed, wanted - space->committed)) return false;
  space->committed = wanted;
  return true;
}
