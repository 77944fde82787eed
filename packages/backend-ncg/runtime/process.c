/* The start and the end of a native program. */
#include "process.h"

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "control/signals.h"
#include "control/stack.h"
#include "gc/heap.h"
#include "primops/limbs.h"
#include "profile/centres.h"
#include "program.h"

char **program_arguments;

int main(int count, char **arguments) {
  (void)count;
  program_arguments = arguments;
  read_settings();
  create_heap();
  create_stack();
  guard_limb_memory();
  install_signal_handlers();
  whittle_enter(whittle_program.entry, stack_base());
}

void whittle_exit_program(Int status) {
  write_statistics();
  write_profile();
  if (status >= 0) exit(status);
  fflush(NULL);
  signal(-status, SIG_DFL);
  raise(-status);
  exit(128 - status);
}

void fail(int status, const char *format, ...) {
  const char *path = program_arguments[0] ? program_arguments[0] : "program";
  const char *slash = strrchr(path, '/');
  fprintf(stderr, "%s: ", slash ? slash + 1 : path);
  va_list values;
  va_start(values, format);
  vfprintf(stderr, format, values);
  va_end(values);
  fputc('\n', stderr);
  whittle_exit_program(status);
}

void out_of_memory(void) { fail(STATUS_HEAP_OVERFLOW, "out of memory"); }
