/* A stack of words that grows as needed. */
#pragma once

#include <stdlib.h>

#include "machine.h"

typedef struct {
  Word *items;
  size_t count, capacity;
} Worklist;

static inline void add_work(Worklist *list, Word item) {
  if (UNLIKELY(list->count == list->capacity)) {
    list->capacity = larger(1024, 2 * list->capacity);
    if (!(list->items = realloc(list->items, list->capacity * sizeof(Word)))) out_of_memory();
  }
  list->items[list->count++] = item;
}

static inline Word take_work(Worklist *list) { return list->items[--list->count]; }
