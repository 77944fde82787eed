/* Evaluates selector thunks during a collection, so that `snd pair` does not keep the first half alive. */
#pragma once

#include "machine.h"

/* Takes a selector or an indirection in from-space. Gives what stands for it: the thunk itself, if it must stay. */
Value select_now(Word *thunk);
