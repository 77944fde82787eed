/* Address space that is reserved at the start, and made usable as it is needed. */
#pragma once

#include "machine.h"

#define PAGE_BYTES (4 * KILOBYTE)
#define HUGE_PAGE_BYTES (2 * MEGABYTE)

/* Fills upwards. */
typedef struct {
  Word *start, *free;
  /* In bytes from `start`: what is reserved, and how much of that may be written. */
  size_t capacity, committed;
} Space;

/* Aligned to a huge page. Null if the system refuses, or would then refuse `spare` bytes more. */
char *reserve_memory(size_t bytes, size_t spare);
bool commit_memory(void *start, size_t bytes);
void protect_memory(void *start, size_t bytes);
void prefer_huge_pages(void *start, size_t bytes);
/* The pages go back to the system, and read as zero. */
void release_memory(void *start, size_t bytes);

/* How much to commit at a time: as usual, unless there is a tight limit on data. */
size_t commit_step(size_t usual);

/* Makes the first `bytes` of a space usable. */
bool grow_space(Space *space, size_t bytes);

static inline size_t bytes_between(const void *start, const void *end) { return (char *)end - (char *)start; }
static inline size_t used_bytes(const Space *space) { return bytes_between(space->start, space->free); }
static inline bool in_space(const Space *space, Word address) { return address - (Word)space->start < space->capacity; }
