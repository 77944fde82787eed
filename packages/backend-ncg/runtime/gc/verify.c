/* Checks that every pointer leads to a live object that agrees with its tag, and that no young one was missed. */
#include "verify.h"

#include <string.h>

#include "control/frames.h"
#include "control/stack.h"
#include "heap.h"
#include "large.h"
#include "process.h"
#include "program.h"
#include "statics.h"

/* Neither a header nor an address. */
#define SPOILED_BYTE 0xd8

static void require(bool holds, const char *what, const void *place) {
  if (!holds) fail(STATUS_INTERNAL_ERROR, "the heap is damaged: %s, at %p", what, place);
}

static bool is_code(Word word) { return in_bounds(part_of(word)->code, word) && !tag_of(word); }

static bool is_in_use(const Space *space, Word address) { return address - (Word)space->start < used_bytes(space); }

static void verify_value(Value *slot) {
  Value value = *slot;
  if (is_immediate(value)) return;
  bool is_static = in_bounds(part_of(value)->whole, value) && value >= part_of(value)->code.end;
  require(is_static || is_in_use(&heap.old, value) || is_in_use(&heap.survivors, value) || is_in_use(&heap.large, value),
          "a pointer leads outside the live heap", slot);
  Word header = *object_of(value);
  if (!tag_of(value)) {
    require(tag_of(header) || (is_code(header) && code_kind(header) != CODE_FUNCTION), "a value has no tag", slot);
  } else {
    require(is_data_header(header) || (is_code(header) && code_kind(header) == CODE_FUNCTION), "a thunk has a tag",
            slot);
  }
}

static void verify_old_slot(Value *slot) {
  verify_value(slot);
  if (!is_young(*slot)) return;
  Word *entry = heap.remembered.start;
  while (entry < whittle_remembered && *entry != (Word)slot) entry++;
  require(entry < whittle_remembered, "an old object points to a young one and is not remembered", slot);
}

static void verify_object(Word *object) {
  void (*verify)(Value *slot) = (Word)object < whittle_young ? verify_old_slot : verify_value;
  Word header = object[0];
  Value *slots = object + 1;
  size_t pointers = 0;
  if (!is_data_header(header)) {
    require(is_code(header), "an object has no header", object);
    pointers = code_kind(header) == CODE_SELECTOR ? 1 : code_pointers(header);
  } else if ((header & KIND_MASK) == KIND_RECORD) {
    pointers = record_pointers(header);
  } else if ((header & KIND_MASK) == KIND_ARRAY) {
    slots = array_elements(object);
    pointers = object[1];
  }
  for (size_t index = 0; index < pointers; index++) verify(slots + index);
}

static void verify_space(const Space *space) {
  for (Word *object = space->start; object < space->free; object += object_words(object)) verify_object(object);
}

static void verify_stack(Word *top) {
  const StackMark *mark = whittle_stack_marks;
  for (Word *frame = top; frame != stack_bottom_frame();) {
    Word address = *frame == (Word)whittle_return_through_mark ? (--mark)->address : *frame;
    frame = visit_frame(frame, find_frame(address), mark == whittle_stack_marks ? verify_value : verify_old_slot);
  }
}

void verify_heap(Word *top) {
  /* Only a major collection leaves the old space without updated thunks, whose size is not known. */
  if (used_bytes(&heap.spare_old) > 0) {
    verify_space(&heap.old);
    for_each_large(verify_object);
    for_each_static_root(verify_old_slot);
  }
  verify_space(&heap.survivors);
  verify_stack(top);
  memset(heap.nursery.start, SPOILED_BYTE, nursery_bytes());
  memset(heap.spare_survivors.start, SPOILED_BYTE, used_bytes(&heap.spare_survivors));
  memset(heap.spare_old.start, SPOILED_BYTE, used_bytes(&heap.spare_old));
}
