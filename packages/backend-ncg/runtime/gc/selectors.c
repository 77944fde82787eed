/*
 * The field that a selector picks is often another selector, in chains as long as a list. Those are followed by a
 * loop, and then all pointed at the result. Each is a black hole meanwhile, so a cycle ends in one, as it should.
 */
#include "selectors.h"

#include "copy.h"
#include "heap.h"

/* How deeply selectors of selectors are followed: they need recursion. */
#define MAXIMUM_DEPTH 64

static Value select_chain(Word *thunk, int depth);

static bool is_pending(Value value, unsigned kind) {
  if (tag_of(value) || !in_from_space(value)) return false;
  Word header = *object_of(value);
  return !tag_of(header) && header < heap.start && code_kind(header) == kind;
}

static Value follow_indirections(Value value) {
  while (is_pending(value, CODE_INDIRECTION)) value = object_of(value)[1];
  return !tag_of(value) && tag_of(*object_of(value)) ? *object_of(value) : value;
}

static Value select_chain(Word *thunk, int depth) {
  Word *chain = NULL;
  Value result = follow_indirections((Value)thunk);
  while (is_pending(result, CODE_SELECTOR)) {
    Word *selector = object_of(result);
    Word code = selector[0];
    selector[0] = (Word)whittle_blackhole;
    Value subject = follow_indirections(selector[1]);
    if (depth < MAXIMUM_DEPTH && is_pending(subject, CODE_SELECTOR)) {
      subject = select_chain(object_of(subject), depth + 1);
    }
    if (!tag_of(subject) || is_immediate(subject)) {
      selector[0] = code;
      break;
    }
    selector[1] = (Word)chain;
    chain = selector;
    /* Copying overwrites only the header, so the fields are there even if the subject has moved. */
    result = follow_indirections(object_of(subject)[code_pointers(code)]);
  }
  while (chain) {
    Word *selector = chain;
    chain = (Word *)selector[1];
    if ((Value)selector == result) continue;
    selector[0] = (Word)whittle_indirection;
    selector[1] = result;
  }
  return result;
}

Value select_now(Word *thunk) { return select_chain(thunk, 0); }
