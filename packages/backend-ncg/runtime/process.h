/* The settings that a program starts with, the counters that it keeps, and how it ends when it cannot go on. */
#pragma once

#include "machine.h"

typedef struct {
  /* In bytes. */
  size_t maximum_heap, maximum_stack;
  /* In bytes, or 0 to let the collector choose. */
  size_t nursery;
  /* Verify the heap at each collection. Unless the nursery has a size, collect at every heap check. */
  bool debug;
} Settings;

typedef struct {
  size_t bytes_allocated, bytes_copied, maximum_live_bytes;
  size_t minor_collections, major_collections;
  /* In nanoseconds. */
  size_t collection_time;
} Statistics;

extern Settings settings;
extern Statistics statistics;

void read_settings(void);
void write_statistics(void);
size_t monotonic_nanoseconds(void);

/* Prints the program's name and a message, and exits. */
_Noreturn void fail(int status, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* As GHC's programs exit. */
enum { STATUS_FAILURE = 1, STATUS_STACK_OVERFLOW = 2, STATUS_HEAP_OVERFLOW = 251, STATUS_INTERNAL_ERROR = 70 };
