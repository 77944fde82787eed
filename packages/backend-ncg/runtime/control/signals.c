/* A handler only notes what happened and trips the heap limit. The exception is raised at the next heap check. */
#include "signals.h"

#include <signal.h>
#include <sys/time.h>
#include <ucontext.h>

#include "exceptions.h"
#include "frames.h"
#include "gc/heap.h"
#include "process.h"
#include "stack.h"

static char handler_stack[64 * KILOBYTE];

/* How much processor time a Ctrl-C may wait for a heap check. */
#define PATIENCE_MICROSECONDS 100000

static void set_patience(int microseconds) {
  setitimer(ITIMER_VIRTUAL, &(struct itimerval){{0, microseconds}, {0, microseconds}}, NULL);
}

static void on_interrupt(int number) {
  /* C code and masked code cannot be interrupted, so a second Ctrl-C ends the program. */
  if (interrupt_pending) {
    signal(number, SIG_DFL);
    raise(number);
  }
  request_exception(USER_INTERRUPT);
  set_patience(PATIENCE_MICROSECONDS);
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

/*
 * Raises the requested exception in code that meets no heap check. Its top frame is unfinished, so that is skipped,
 * and it may be between a store and its barrier, so the next collection does without the remembered set.
 */
static void abandon_stack(ucontext_t *context, Word *top) {
  greg_t *registers = context->uc_mcontext.gregs;
  Word *frame = top;
  while (!starts_frame(frame)) frame++;
  whittle_perform_gc();
  registers[REG_RSP] = (greg_t)frame;
  registers[REG_RIP] = (greg_t)whittle_abandon_stack;
}

static Word stack_pointer(ucontext_t *context) { return context->uc_mcontext.gregs[REG_RSP]; }

/* Small numbers need no heap, so many a loop that allocates under other compilers has no heap check here. */
static void on_impatience(int number, siginfo_t *information, void *context) {
  (void)number, (void)information;
  if (!interrupt_pending) set_patience(0);
  Word *top = (Word *)stack_pointer(context);
  if (interrupt_pending && !whittle_interrupt_mask && is_in_stack(top) && top <= scanned_stack()) {
    abandon_stack(context, top);
  }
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
    request_exception(STACK_OVERFLOW);
    abandon_stack(context, (Word *)round_up(stack_pointer(context), PAGE_BYTES));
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
  int flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART;
  sigaction(SIGVTALRM, &(struct sigaction){.sa_sigaction = on_impatience, .sa_flags = flags}, NULL);
  signal(SIGPIPE, SIG_IGN);
}
