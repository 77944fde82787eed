/* The accounts of a program that was compiled with --profile or --ticky. Any other program has none. */
#pragma once

#include "machine.h"

/* A cost centre as it was reached along one path. With --ticky: a closure, directly under the root. */
typedef struct Account {
  /* Each module pools its strings, so equal names have one address. */
  const char *name;
  struct Account *parent;
  /* In the order of their making, so a parent comes before its children. */
  struct Account *next;
  size_t depth, entries, bytes;
  volatile size_t samples;
} Account;

extern Account root_account;
extern bool counts_closures;

/* Gives the account to go on with afterwards. */
Account *enter_collector(void);
void whittle_resume_centre(Account *account);

/* Stops the clock and brings the accounts up to date. Gives the processor time that the samples stand for. */
double close_accounts(void);

/* Writes the reports into the current folder, if there are accounts. */
void write_profile(void);
