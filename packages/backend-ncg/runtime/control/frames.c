/* Searches the tables of return addresses that src/x86-64/frame-table.ts writes. They cost running code nothing. */
#include "frames.h"

#include "process.h"
#include "program.h"

typedef struct {
  /* From the start of the module's code. */
  uint32_t offset;
  /* From the start of the module's references. 0 for none. */
  uint32_t references;
  /* For a long frame, the position among the module's bitmaps of its size, which its bitmap follows. */
  uint32_t bitmap;
  uint16_t registers;
  uint8_t size, kind;
} Descriptor;

typedef struct {
  uint32_t code, code_end, descriptors, count, references, bitmaps;
} ModuleTable;

Frame frame_cache[FRAME_CACHE_SIZE];

bool look_up_frame(Word address, Frame *frame) {
  Bounds modules = part_of(address)->modules;
  const ModuleTable *module = (const ModuleTable *)modules.start, *end = (const ModuleTable *)modules.end;
  while (module < end && (address <= module->code || address > module->code_end)) module++;
  if (module == end || module->count == 0) return false;

  const Descriptor *found = (const Descriptor *)(Word)module->descriptors;
  for (size_t count = module->count; count > 1; count -= count / 2) {
    if (found[count / 2].offset <= address - module->code) found += count / 2;
  }
  if (found->offset != address - module->code) return false;

  uint32_t references = found->references ? module->references + found->references : 0;
  *frame = (Frame){address, &found->bitmap, found->size, references, found->registers, found->kind};
  if (found->size > SHORT_FRAME_SLOTS) {
    const uint32_t *record = (const uint32_t *)(Word)module->bitmaps + found->bitmap;
    frame->size = record[0];
    frame->bitmap = record + 1;
  }
  return true;
}

void cache_frame(Word address, Frame *entry) {
  if (!look_up_frame(address, entry)) fail(STATUS_INTERNAL_ERROR, "no frame is known for address %#lx", address);
}
