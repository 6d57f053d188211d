/* What the window's test files share. */
#pragma once

#include "driver.h"

/* A GLT24064 project. On "home": the filled boxes "a" at (10, 10), 20x10, and "b" at (50, 30),
 * 30x6; the text "title" at (100, 2); the bar "level" at (100, 50), 100x8; and the touch region
 * "more" at (200, 10), 30x30, which leads to the empty screen "setup". */
PsWindow *window_open_sample (void);
/* Of the screen being edited; NULL if there is none. */
PsWidget *get_widget (PsWindow *window, const char *name);
int get_int (PsWindow *window, const char *name, const char *property);
/* The selected names, with spaces between them. */
void assert_selection (PsWindow *window, const char *names);
void assert_file_contains (const char *path, const char *part);

void add_file_tests (void);
void add_input_tests (void);
void add_view_tests (void);
