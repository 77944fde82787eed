/* Reads the limits and switches of a program from its environment. */
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "process.h"

Settings settings;

/* The link step defines this for --debug-runtime. */
extern const char whittle_always_debug[] __attribute__((weak));

static size_t size_from(const char *variable, size_t otherwise) {
  const char *text = getenv(variable);
  if (!text || !*text) return otherwise;
  static const char units[] = "kmg";
  char *end;
  errno = 0;
  size_t size = strtoull(text, &end, 10);
  const char *unit = *end ? strchr(units, tolower((unsigned char)*end)) : NULL;
  int shift = unit ? 10 * (unit - units + 1) : 0;
  if (!isdigit((unsigned char)*text) || errno || end[unit != NULL] || size == 0 || size > SIZE_MAX >> shift >> 1) {
    fail(STATUS_FAILURE, "%s is \"%s\", but must be a size such as 512k, 64m or 2g", variable, text);
  }
  return size << shift;
}

void read_settings(void) {
  size_t memory = (size_t)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  settings.maximum_heap = size_from("WHITTLE_MAX_HEAP", SIZE_MAX);
  /* An overflow may copy the stack to the heap, and both must fit beside the rest of the program. */
  settings.maximum_stack = size_from("WHITTLE_MAX_STACK", memory / 4);
  settings.nursery = size_from("WHITTLE_NURSERY", 0);
  const char *debug = getenv("WHITTLE_DEBUG_HEAP");
  settings.debug = debug && *debug ? strcmp(debug, "0") != 0 : whittle_always_debug != NULL;
}
