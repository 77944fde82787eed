/*
 * Each piece of code and each return address has a list of what the code from there on mentions: 32-bit addresses
 * of closures, of code and of further lists, up to a zero. Lists share their tails, so each entry has a mark.
 *
 * A thunk that was not reached is put back to its unevaluated state, which frees its value.
 */
#include "statics.h"

#include <string.h>

#include "program.h"
#include "worklist.h"

enum { THUNK_PAYLOAD = 1, THUNK_CODE = 2 };

/* One bit for every four bytes of the executable. */
static uint8_t *marks;
static Worklist reached;
static size_t mark_count;

static size_t mark_index(Word address) { return (address - whittle_program.parts[1].whole.start) / sizeof(uint32_t); }

static bool is_marked(Word address) { return marks[mark_index(address) / 8] >> mark_index(address) % 8 & 1; }

static bool set_mark(Word address) {
  if (is_marked(address)) return false;
  marks[mark_index(address) / 8] |= 1 << mark_index(address) % 8;
  mark_count++;
  return true;
}

void clear_static_marks(void) {
  size_t bytes = mark_index(larger(whittle_program.parts[0].whole.end, whittle_program.parts[1].whole.end)) / 8 + 1;
  if (!marks && !(marks = malloc(bytes))) out_of_memory();
  memset(marks, 0, bytes);
  mark_count = 0;
}

size_t count_reached_statics(void) { return mark_count; }

static bool is_list(Word address) { return in_bounds(part_of(address)->references, address); }
static bool is_thunk(Word address) { return in_bounds(part_of(address)->thunks, address); }

void reach_static(Word address) {
  if (!is_list(address)) address &= ~(Word)TAG_MASK;
  if (set_mark(address)) add_work(&reached, address);
}

static void trace_list(const uint32_t *entry) {
  do {
    if (!*entry) return;
    reach_static(*entry);
  } while (set_mark((Word)++entry));
}

static Value *root_of(Word *thunk) {
  if (tag_of(thunk[0])) return thunk;
  bool has_payload = thunk[0] == (Word)whittle_raise_again || thunk[0] == (Word)whittle_resume;
  return has_payload ? thunk + THUNK_PAYLOAD : NULL;
}

static void trace_closure(Word *closure, void (*visit)(Value *slot)) {
  Value *root = is_thunk((Word)closure) ? root_of(closure) : NULL;
  if (root) {
    visit(root);
  } else if (!is_data_header(closure[0])) {
    reach_static(closure[0]);
  } else {
    for (size_t field = record_pointers(closure[0]); field > 0; field--) {
      if (!is_immediate(closure[field])) reach_static(closure[field]);
    }
  }
}

bool trace_statics(void (*visit)(Value *slot)) {
  if (reached.count == 0) return false;
  while (reached.count > 0) {
    Word address = take_work(&reached);
    if (is_list(address)) {
      trace_list((const uint32_t *)address);
    } else if (!in_bounds(part_of(address)->code, address)) {
      trace_closure((Word *)address, visit);
    } else if (code_info(address)->references) {
      reach_static(code_info(address)->references);
    }
  }
  return true;
}

#define FOR_EACH_THUNK(thunk) \
  FOR_EACH_PART(part)         \
  for (Word *thunk = (Word *)part->thunks.start; (Word)thunk < part->thunks.end; thunk += STATIC_THUNK_WORDS)

void revert_unreached_thunks(void) {
  FOR_EACH_THUNK(thunk) {
    if (thunk[0] != thunk[THUNK_CODE] && !is_marked((Word)thunk)) thunk[0] = thunk[THUNK_CODE];
  }
}

void for_each_static_root(void (*visit)(Value *slot)) {
  FOR_EACH_THUNK(thunk) {
    if (root_of(thunk)) visit(root_of(thunk));
  }
}
