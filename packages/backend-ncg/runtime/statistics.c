/* Writes the program's counters, as JSON, to the file that WHITTLE_STATS names. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "gc/heap.h"
#include "process.h"

Statistics statistics;

size_t monotonic_nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * (size_t)1000000000 + now.tv_nsec;
}

/** The most memory that the program has held. `getrusage` would also count the process that started it. */
static size_t peak_resident_bytes(void) {
  FILE *status = fopen("/proc/self/status", "r");
  if (!status) return 0;
  char line[256];
  size_t kilobytes = 0;
  while (!kilobytes && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %zu", &kilobytes);
  fclose(status);
  return kilobytes * 1024;
}

void write_statistics(void) {
  const char *path = getenv("WHITTLE_STATS");
  if (!path || !*path) return;
  FILE *file = fopen(path, "w");
  if (file) {
    fprintf(file,
            "{\"bytesAllocated\": %zu, \"bytesCopied\": %zu, \"maximumLiveBytes\": %zu, \"minorCollections\": %zu, "
            "\"majorCollections\": %zu, \"collectionSeconds\": %.6f, \"peakResidentBytes\": %zu}\n",
            statistics.bytes_allocated + nursery_bytes(), statistics.bytes_copied, statistics.maximum_live_bytes,
            statistics.minor_collections, statistics.major_collections, statistics.collection_time / 1e9,
            peak_resident_bytes());
  }
  if (!file || fclose(file) != 0) fprintf(stderr, "cannot write statistics to %s: %s\n", path, strerror(errno));
}
