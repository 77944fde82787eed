/* Turns Ctrl-C and a full stack into exceptions, and a closed pipe into a failed write. */
#pragma once

void install_signal_handlers(void);
