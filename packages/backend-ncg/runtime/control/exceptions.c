/*
 * Raising an exception drops frames up to the nearest handler. The thunks that were under evaluation must stay
 * usable. After an ordinary exception each would only raise it again, and is told so. An interruption says nothing
 * about the thunk, so there each keeps its frames, and goes on from them if it is entered again.
 */
#include "exceptions.h"

#include <signal.h>
#include <string.h>

#include "frames.h"
#include "gc/heap.h"
#include "process.h"
#include "stack.h"

volatile int interrupt_pending;
Int whittle_interrupt_mask;

static volatile bool stack_overflowed, heap_overflowed;
static Value registered[RUNTIME_EXCEPTIONS];

void whittle_set_runtime_exception(Int which, Value exception) {
  if (which >= 0 && which < RUNTIME_EXCEPTIONS) registered[which] = exception;
}

void for_each_runtime_exception(void (*visit)(Value *slot)) {
  for (int which = 0; which < RUNTIME_EXCEPTIONS; which++) {
    if (registered[which]) visit(&registered[which]);
  }
}

Int whittle_mask_interrupts(Int mask) {
  Int before = whittle_interrupt_mask;
  whittle_interrupt_mask = mask;
  if (!mask && interrupt_pending) whittle_heap_limit = NULL;
  return before;
}

static _Noreturn void end_by(RuntimeException exception) {
  switch (exception) {
  case NON_TERMINATION:
    fail(STATUS_FAILURE, "<<loop>>");
  case STACK_OVERFLOW:
    fail(STATUS_STACK_OVERFLOW, "stack overflow (WHITTLE_MAX_STACK sets the limit)");
  case HEAP_OVERFLOW:
    fail(STATUS_HEAP_OVERFLOW, "heap exhausted (WHITTLE_MAX_HEAP sets the limit)");
  default:
    whittle_exit_program(-SIGINT);
  }
}

static Value exception_for(RuntimeException which) {
  if (!registered[which]) end_by(which);
  return registered[which];
}

Value whittle_non_termination(void) { return exception_for(NON_TERMINATION); }

void request_exception(RuntimeException exception) {
  if (exception == STACK_OVERFLOW) stack_overflowed = true;
  if (exception == HEAP_OVERFLOW) heap_overflowed = true;
  if (exception == USER_INTERRUPT) interrupt_pending = true;
  whittle_heap_limit = NULL;
}

Value whittle_take_exception(void) {
  if (stack_overflowed) {
    stack_overflowed = false;
    return exception_for(STACK_OVERFLOW);
  }
  if (heap_overflowed) {
    heap_overflowed = false;
    return exception_for(HEAP_OVERFLOW);
  }
  if (!interrupt_pending || whittle_interrupt_mask) return 0;
  interrupt_pending = false;
  return exception_for(USER_INTERRUPT);
}

static _Noreturn void end_uncaught(Value exception) {
  for (int which = 0; which < RUNTIME_EXCEPTIONS; which++) {
    if (registered[which] == exception) end_by(which);
  }
  fail(STATUS_FAILURE, "uncaught exception");
}

static void overwrite_thunk(Word *thunk, const char *code, Value payload) {
  thunk[0] = (Word)code;
  thunk[1] = payload;
  if ((Word)thunk < whittle_young) remember((Word)(thunk + 1));
}

static Value freeze_frames(Word *first, Word *end, Value awaited) {
  size_t words = end - first;
  Word *frozen = allocate_old(FROZEN_FRAMES + words);
  frozen[0] = KIND_FRAMES;
  frozen[1] = words;
  frozen[FROZEN_AWAITED] = awaited;
  memcpy(frozen + FROZEN_FRAMES, first, words * WORD_BYTES);
  remember((Word)frozen | PRIMITIVE_TAG);
  return (Word)frozen | PRIMITIVE_TAG;
}

/* Gives the stack pointer and the handler to go on with. */
Pair whittle_unwind(Word *top, Value exception, bool is_interruption) {
  Word *unfrozen = top;
  Value awaited = immediate(0);
  for (Word *frame = top;;) {
    unmark_frame(frame);
    const Frame *layout = find_frame(*frame);
    Word *next = frame + 1 + layout->size;
    if (layout->kind == FRAME_BOTTOM) end_uncaught(exception);
    if (layout->kind == FRAME_CATCH) {
      whittle_mask_interrupts(frame[1]);
      Value handler = next[-1];
      close_stack_reserve(next);
      return (Pair){(Word)next, handler};
    }
    if (layout->kind == FRAME_UPDATE) {
      Word *thunk = (Word *)next[-1];
      if (is_interruption) {
        overwrite_thunk(thunk, whittle_resume, freeze_frames(unfrozen, next, awaited));
      } else {
        overwrite_thunk(thunk, whittle_raise_again, exception);
      }
      awaited = (Value)thunk;
      unfrozen = next;
    }
    frame = next;
  }
}
