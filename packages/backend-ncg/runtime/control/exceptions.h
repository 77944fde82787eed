/* The exceptions that the runtime raises by itself. */
#pragma once

#include "machine.h"

/* Numbered as `setRuntimeException#` has them. */
typedef enum { NON_TERMINATION, STACK_OVERFLOW, HEAP_OVERFLOW, USER_INTERRUPT, RUNTIME_EXCEPTIONS } RuntimeException;

/* Set from Ctrl-C until it is raised. */
extern volatile int interrupt_pending;

/* It is raised at the next heap check. May be called from a signal handler. */
void request_exception(RuntimeException exception);

/* Gives 0 if there is none. */
Value whittle_take_exception(void);

void for_each_runtime_exception(void (*visit)(Value *slot));
