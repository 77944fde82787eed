/* Objects that are too big to copy. They belong to the old generation, and are marked and swept. */
#pragma once

#include "machine.h"

Word *allocate_large(size_t bytes);

/* Tells whether it was not marked before. */
bool mark_large(Word *object);

/* Frees those that are not marked, and clears the marks. */
void sweep_large(void);

void for_each_large(void (*visit)(Word *object));
