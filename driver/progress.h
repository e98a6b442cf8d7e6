// A progress bar on standard error. It shows only on a terminal.
#pragma once

void progress_show(int finished, int total, int failed);
void progress_say(const char *text); // in place of a bar, when the total is not known
void progress_hide(void);
