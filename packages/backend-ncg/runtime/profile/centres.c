/*
 * Keeps the current account, which src/profile/instrument.ts makes the code switch. Allocation is charged exactly, at
 * each switch. Time is sampled by a signal.
 */
#include "centres.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>
#include <time.h>

#include "gc/heap.h"
#include "process.h"

enum {
  SAMPLE_MICROSECONDS = 1000,
  /* Laziness can make very many paths. Beyond these limits a centre starts again from the root. */
  DEEPEST_PATH = 100,
  MOST_PATHS = 100000,
  BUCKETS = 1 << 16,
};

/* Remembers where entering a name from an account leads. */
typedef struct Edge {
  Account *from, *to;
  struct Edge *next;
} Edge;

Account root_account = {.name = "(outside profiled code)"};
bool counts_closures;

static Account *volatile current = &root_account;
static Account *newest = &root_account;
static Edge **buckets;
static Account *collector;
/* The time that the profiler itself takes is left out. */
static volatile bool is_bookkeeping;
static size_t edge_count, bytes_charged;

static void *zeroed(size_t size) {
  void *memory = calloc(1, size);
  if (!memory) out_of_memory();
  return memory;
}

static void on_sample(int number) {
  (void)number;
  if (!is_bookkeeping) current->samples++;
}

static void set_clock(int microseconds) {
  setitimer(ITIMER_PROF, &(struct itimerval){{0, microseconds}, {0, microseconds}}, NULL);
}

static void start(void) {
  buckets = zeroed(BUCKETS * sizeof *buckets);
  sigaction(SIGPROF, &(struct sigaction){.sa_handler = on_sample, .sa_flags = SA_ONSTACK | SA_RESTART}, NULL);
  set_clock(SAMPLE_MICROSECONDS);
}

/* Recursion goes back to the account that the centre already has on the path. */
static Account *follow(Account *from, const char *name) {
  if (!buckets) start();
  Edge **bucket = &buckets[((Word)from * 31 + (Word)name) * 0x9e3779b97f4a7c15 >> 48];
  for (Edge *edge = *bucket; edge; edge = edge->next) {
    if (edge->from == from && edge->to->name == name) return edge->to;
  }
  Account *to = from;
  while (to && to->name != name) to = to->parent;
  if (from != &root_account && edge_count >= MOST_PATHS) return to ? to : follow(&root_account, name);
  if (!to && from->depth >= DEEPEST_PATH) to = follow(&root_account, name);
  if (!to) {
    to = zeroed(sizeof *to);
    newest->next = to;
    newest = to;
    *to = (Account){.name = name, .parent = from, .depth = from->depth + 1};
  }
  Edge *edge = zeroed(sizeof *edge);
  *edge = (Edge){from, to, *bucket};
  *bucket = edge;
  edge_count++;
  return to;
}

Account *whittle_current_centre(void) { return current; }

void whittle_resume_centre(Account *account) {
  is_bookkeeping = true;
  size_t allocated = statistics.bytes_allocated + nursery_bytes();
  current->bytes += allocated - bytes_charged;
  bytes_charged = allocated;
  current = account;
  is_bookkeeping = false;
}

static Account *enter(Account *account, Int entries) {
  account->entries += entries;
  whittle_resume_centre(account);
  return account;
}

Account *whittle_enter_centre(const char *name, Int entries) {
  is_bookkeeping = true;
  return enter(current->name == name ? current : follow(current, name), entries);
}

Account *whittle_enter_closure(const char *name, Int entries) {
  counts_closures = is_bookkeeping = true;
  return enter(follow(&root_account, name), entries);
}

Account *enter_collector(void) {
  Account *before = current;
  if (!buckets) return before;
  if (!collector) collector = follow(&root_account, "(garbage collection)");
  enter(collector, 1);
  return before;
}

double close_accounts(void) {
  set_clock(0);
  whittle_resume_centre(&root_account);
  return (double)clock() / CLOCKS_PER_SEC;
}
