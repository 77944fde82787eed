/* Where the program's code and static data are. */
#pragma once

#include "machine.h"

typedef struct {
  Word start, end;
} Bounds;

typedef struct {
  Bounds whole, code, modules, references, thunks;
} Part;

/*
 * The system's linker makes the second part. The first is empty, unless src/toolchain/image/append.ts has added the
 * program's own modules to a library that was linked before. That also sets the entry.
 */
typedef struct {
  Value entry;
  Part parts[2];
} Program;

extern Program whittle_program;

#define FOR_EACH_PART(part) for (const Part *part = whittle_program.parts; part < whittle_program.parts + 2; part++)

static inline bool in_bounds(Bounds bounds, Word address) { return address >= bounds.start && address < bounds.end; }

/* The one in which this address is, if it is in any. */
static inline const Part *part_of(Word address) {
  return &whittle_program.parts[address >= whittle_program.parts[1].whole.end ? 0 : 1];
}
