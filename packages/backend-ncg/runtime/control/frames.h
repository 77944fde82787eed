/* A frame is a return address and the slots above it. Its layout is found from that address. */
#pragma once

#include "machine.h"

typedef struct {
  Word address;
  /* Bit i is set if the slot i + 1 words above the return address holds a pointer. */
  const uint32_t *bitmap;
  uint32_t size;
  uint32_t references;
  /* At a heap check, the registers that hold pointers. */
  uint16_t registers;
  uint8_t kind;
} Frame;

#define FRAME_CACHE_SIZE 1024
extern Frame frame_cache[FRAME_CACHE_SIZE];

/* Tells whether this is a return address of generated code. */
bool look_up_frame(Word address, Frame *frame);
void cache_frame(Word address, Frame *entry);

/* The result is good until the next call. */
static inline const Frame *find_frame(Word address) {
  Frame *entry = &frame_cache[address / 2 % FRAME_CACHE_SIZE];
  if (UNLIKELY(entry->address != address)) cache_frame(address, entry);
  return entry;
}

/* Calls `visit` on each pointer of a frame, and gives the next frame. */
ALWAYS_INLINE Word *visit_frame(Word *frame, const Frame *layout, void (*visit)(Value *slot)) {
  size_t size = layout->size;
  const uint32_t *bitmap = layout->bitmap;
  uint32_t registers;
  if (UNLIKELY(layout->kind == FRAME_REGISTERS)) {
    registers = find_frame(frame[1 + size])->registers;
    for (; registers; registers &= registers - 1) visit(frame + 1 + __builtin_ctz(registers));
    return frame + 1 + size;
  }
  for (size_t first = 0; first < size; first += 32) {
    for (uint32_t bits = *bitmap++; bits; bits &= bits - 1) visit(frame + 1 + first + __builtin_ctz(bits));
  }
  return frame + 1 + size;
}
