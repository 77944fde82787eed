/* A handler only notes what happened and trips the heap limit. The exception is raised at the next heap check. */
#include "signals.h"

#include <signal.h>
#include <ucontext.h>

#include "exceptions.h"
#include "frames.h"
#include "gc/heap.h"
#include "process.h"
#include "stack.h"

static char handler_stack[64 * KILOBYTE];

static void on_interrupt(int number) {
  /* A loop that never allocates cannot be interrupted, so a second Ctrl-C ends the program. */
  if (interrupt_pending) {
    signal(number, SIG_DFL);
    raise(number);
  }
  request_exception(USER_INTERRUPT);
}

/* Whether frames follow each other from here exactly to the part of the stack that the collector knows. */
static bool starts_frame(Word *frame) {
  Frame layout = {0};
  while (frame < scanned_stack()) {
    if (!*frame || (layout.address != *frame && !look_up_frame(*frame, &layout))) return false;
    frame += 1 + layout.size;
  }
  return frame == scanned_stack();
}

/* Recursion that does not allocate meets no heap check. Its top frame is unfinished, so that one is skipped. */
static void abandon_stack(ucontext_t *context) {
  greg_t *registers = context->uc_mcontext.gregs;
  Word *frame = (Word *)round_up(registers[REG_RSP], PAGE_BYTES);
  while (!starts_frame(frame)) frame++;
  registers[REG_RSP] = (greg_t)frame;
  registers[REG_RIP] = (greg_t)whittle_abandon_stack;
}

static void on_fault(int number, siginfo_t *information, void *context) {
  Word address = (Word)information->si_addr;
  if (handle_heap_fault(address)) return;
  switch (handle_stack_fault(address)) {
  case STACK_GROWN:
    return;
  case RESERVE_OPENED:
    request_exception(STACK_OVERFLOW);
    return;
  case RESERVE_SPENT:
    abandon_stack(context);
    return;
  case NOT_THE_STACK:
    signal(number, SIG_DFL);
    raise(number);
  }
}

void install_signal_handlers(void) {
  sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, NULL);
  sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK}, NULL);
  sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt, .sa_flags = SA_ONSTACK}, NULL);
  signal(SIGPIPE, SIG_IGN);
}
