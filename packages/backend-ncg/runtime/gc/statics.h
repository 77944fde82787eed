/* Finds, in a major collection, which top-level thunks can still be reached, and lets go of the others' values. */
#pragma once

#include "machine.h"

void clear_static_marks(void);

/* Takes a static closure, code, or a list of references. */
void reach_static(Word address);

/* Follows all that was reached. Calls `visit` on slots that may point into the heap. Tells whether it did anything. */
bool trace_statics(void (*visit)(Value *slot));

/* Since the marks were cleared. */
size_t count_reached_statics(void);

void revert_unreached_thunks(void);

/* Calls `visit` on the slot of each top-level thunk that holds a value. */
void for_each_static_root(void (*visit)(Value *slot));
