/* The checks of WHITTLE_DEBUG_HEAP. */
#pragma once

#include "machine.h"

/* Right after a collection: ends the program if an object or a frame is malformed, and spoils the emptied spaces. */
void verify_heap(Word *top);
