/* The stack of generated code: a large mapping with no checks, which grows when a guard page is hit. */
#pragma once

#include "machine.h"

void create_stack(void);

/* Just past the deepest word. */
Word *stack_base(void);
static inline Word *stack_bottom_frame(void) { return stack_base() - 1; }

bool is_in_stack(const Word *address);

typedef enum { NOT_THE_STACK, STACK_GROWN, RESERVE_OPENED, RESERVE_SPENT } StackFault;

StackFault handle_stack_fault(Word address);

/* After an exception: arms the limit again, if the stack is back inside it. */
void close_stack_reserve(Word *top);

/*
 * A mark replaces a return address, and is undone by the return. So while it is there, its frame and all below it
 * are as the collector left them.
 */
void mark_stack(Word *frame);
size_t count_stack_marks(void);
/* The marks after the first `count` were made from the top down. */
void order_stack_marks(size_t count);
void remove_stack_marks(void);

/* The shallowest frame that has a mark, or else the bottom frame. */
Word *scanned_stack(void);

/* Takes the mark, if there is one, off a frame that is about to be dropped. */
static inline void unmark_frame(Word *frame) {
  if (*frame == (Word)whittle_return_through_mark) *frame = (--whittle_stack_marks)->address;
}
