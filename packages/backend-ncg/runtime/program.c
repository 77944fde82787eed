/* Takes the bounds of the program from the linker. */
#include "program.h"

/* The link step defines the first, as the closure of `main`. */
extern const char whittle_main[], __executable_start[], etext[], _end[];
extern const char __start_whittle_modules[], __stop_whittle_modules[];
extern const char __start_whittle_references[], __stop_whittle_references[];
extern const char __start_whittle_thunks[], __stop_whittle_thunks[];

__attribute__((section(".data"))) Program whittle_program = {
    .entry = (Value)whittle_main,
    .parts[1] = {.whole = {(Word)__executable_start, (Word)_end},
                 .code = {(Word)__executable_start, (Word)etext},
                 .modules = {(Word)__start_whittle_modules, (Word)__stop_whittle_modules},
                 .references = {(Word)__start_whittle_references, (Word)__stop_whittle_references},
                 .thunks = {(Word)__start_whittle_thunks, (Word)__stop_whittle_thunks}},
};
