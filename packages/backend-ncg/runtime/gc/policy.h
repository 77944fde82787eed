/* When to collect, and how big the nursery is. */
#pragma once

#include "machine.h"

size_t largest_nursery(void);
void choose_first_sizes(void);
bool major_collection_is_due(void);

/* Each is told what the collection cost, counted in bytes copied. */
void adapt_after_minor(size_t cost);
void adapt_after_major(size_t cost, size_t live);
