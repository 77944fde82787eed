/* Cheney's algorithm. The inner loops are compiled once for each kind of collection and of destination. */
#include "copy.h"

#include <string.h>

#include "control/frames.h"
#include "heap.h"
#include "large.h"
#include "selectors.h"
#include "statics.h"
#include "worklist.h"

Range young_from_space, old_from_space;

static bool is_major;
static Word *old_scan, *survivors_scan;
/* Large objects that are marked and not yet scanned. */
static Worklist unscanned;
static size_t large_bytes;

void begin_copying(bool major) {
  is_major = major;
  large_bytes = 0;
  old_scan = heap.old.free;
  survivors_scan = heap.survivors.free;
}

static void reach_unmoved(Value value) {
  if (value < heap.start) {
    reach_static(value);
  } else if (in_space(&heap.large, value) && mark_large(object_of(value))) {
    add_work(&unscanned, (Word)object_of(value));
  }
}

ALWAYS_INLINE Word *copy_object(Word *object, Word header, size_t words, bool promote) {
  bool stays_young = !promote && in_space(&heap.nursery, (Word)object) && used_bytes(&heap.survivors) < SURVIVOR_BYTES;
  Space *space = stays_young ? &heap.survivors : &heap.old;
  Word *copy = space->free;
  space->free = copy + words;
  /* Copying a few words too many is cheaper than a branch on the size. Every space has room after its end. */
  memcpy(copy, object, 4 * WORD_BYTES);
  if (UNLIKELY(words > 4)) {
    if (words <= 8) {
      memcpy(copy + 4, object + 4, 4 * WORD_BYTES);
    } else {
      memcpy(copy + 4, object + 4, (words - 4) * WORD_BYTES);
    }
  }
  copy[0] = header;
  object[0] = (Word)copy;
  return copy;
}

ALWAYS_INLINE void evacuate(Value *slot, bool major, bool promote) {
  Value value = *slot;
  for (;;) {
    if (is_immediate(value)) break;
    if (!in_range(young_from_space, value) && !(major && in_range(old_from_space, value))) {
      if (major) reach_unmoved(value);
      break;
    }
    Word *object = object_of(value);
    Word header = object[0];
    size_t words;
    if (tag_of(header)) {
      if (!tag_of(value)) {
        value = header; /* A thunk that has its value. */
        continue;
      }
      words = LIKELY((header & KIND_MASK) == KIND_RECORD) ? 1 + record_fields(header) : object_words(object);
    } else if (header >= heap.start) {
      value = header | tag_of(value);
      break;
    } else {
      if (UNLIKELY(code_kind(header) >= CODE_SELECTOR)) {
        Value selected = select_now(object);
        if (selected != value) {
          value = selected;
          continue;
        }
        header = object[0];
      }
      words = 1 + code_fields(header);
    }
    value = (Word)copy_object(object, header, words, promote) | tag_of(value);
    if (promote) {
      *slot = value;
      return;
    }
    break;
  }
  *slot = value;
  /* It was copied among the survivors before this old object was found to point to it. */
  if (promote && UNLIKELY(value - (Word)heap.survivors.start < heap.survivors.capacity) && !is_immediate(value)) {
    remember((Word)slot);
  }
}

void promote_root(Value *slot) { is_major ? evacuate(slot, true, true) : evacuate(slot, false, true); }
void evacuate_root(Value *slot) { is_major ? evacuate(slot, true, false) : evacuate(slot, false, false); }

static void scan_frozen(Word *object, void (*visit)(Value *slot)) {
  visit(object + FROZEN_AWAITED);
  Word *frame = object + FROZEN_FRAMES;
  for (Word *end = frame + object[1]; frame < end;) {
    const Frame *layout = find_frame(*frame);
    if (is_major && layout->references) reach_static(layout->references);
    frame = visit_frame(frame, layout, visit);
  }
}

/* Gives the address after the object. */
ALWAYS_INLINE Word *scan_object(Word *object, bool major, bool promote) {
  Word header = object[0];
  Value *slot = object + 1;
  size_t pointers;
  Word *end;
  if (LIKELY((header & KIND_MASK) == KIND_RECORD)) {
    if (major) object[0] = header & ~(Word)DIRTY_BIT;
    pointers = record_pointers(header);
    end = slot + record_fields(header);
  } else if (LIKELY(!is_data_header(header))) {
    if (major && code_info(header)->references) reach_static(header);
    pointers = code_kind(header) == CODE_SELECTOR ? 1 : code_pointers(header);
    end = slot + code_fields(header);
  } else {
    end = object + object_words(object);
    if ((header & KIND_MASK) == KIND_FRAMES) scan_frozen(object, promote ? promote_root : evacuate_root);
    if ((header & KIND_MASK) != KIND_ARRAY) return end;
    if (header & DIRTY_BIT) memset(array_cards(object), 0, card_count(object[1]));
    object[0] = KIND_ARRAY;
    slot = array_elements(object);
    pointers = object[1];
  }
  for (Value *last = slot + pointers; slot < last; slot++) evacuate(slot, major, promote);
  return end;
}

ALWAYS_INLINE void scan_copies(bool major) {
  Word *old = old_scan, *survivor = survivors_scan;
  /* The young go first: what both generations point to then stays young, and is not kept by dead old objects. */
  do {
    while (survivor < heap.survivors.free) survivor = scan_object(survivor, major, false);
    while (old < heap.old.free) old = scan_object(old, major, true);
  } while (survivor < heap.survivors.free);
  old_scan = old;
  survivors_scan = survivor;
}

static bool scan_large(void) {
  if (unscanned.count == 0) return false;
  while (unscanned.count > 0) {
    Word *object = (Word *)take_work(&unscanned), *end = scan_object(object, true, true);
    if ((object[0] & KIND_MASK) != KIND_BYTES) large_bytes += bytes_between(object, end);
  }
  return true;
}

size_t scanned_large_bytes(void) { return large_bytes; }

void finish_copying(void) {
  if (!is_major) {
    scan_copies(false);
    return;
  }
  do scan_copies(true);
  while (scan_large() || trace_statics(promote_root));
}

static void scan_cards(Word *array) {
  size_t length = array[1], count = card_count(length);
  uint8_t *cards = array_cards(array);
  for (uint8_t *card = cards; (card = memchr(card, 1, cards + count - card)); card++) {
    *card = 0;
    size_t first = (size_t)(card - cards) << CARD_SHIFT;
    size_t end = smaller(length, first + (1 << CARD_SHIFT));
    for (size_t index = first; index < end; index++) evacuate(array_elements(array) + index, false, true);
  }
}

void promote_remembered(void) {
  /* Nothing is among the survivors yet, so no entry is added meanwhile. */
  for (Word *entry = heap.remembered.start; entry < whittle_remembered; entry++) {
    Word *object = object_of(*entry);
    if (!tag_of(*entry)) {
      evacuate(object, false, true);
      continue;
    }
    object[0] &= ~(Word)DIRTY_BIT;
    if (object[0] == KIND_ARRAY) {
      scan_cards(object);
    } else {
      scan_object(object, false, true);
    }
  }
  whittle_remembered = heap.remembered.start;
}
