/* What tests of the window need: a display of their own, waiting, finding widgets, and real pointer
 * and key events. */
#pragma once

#include "support.h"

#include <gtk/gtk.h>

#define TEST_TIMEOUT_US (60 * G_USEC_PER_SEC)

/* In place of g_test_init (). Starts a private Xvfb of 1366x768, and keeps the user's preferences
 * out of reach. Without Xvfb, it reports a skip and ends the program. */
void test_window_init (int *argc, char ***argv);

/* Runs the main loop once, for a few milliseconds at most; FALSE once `deadline` has passed. */
gboolean test_iterate (gint64 deadline);
#define WAIT_UNTIL(condition)                                                                      \
  G_STMT_START                                                                                     \
  {                                                                                                \
    gint64 deadline_ = g_get_monotonic_time () + TEST_TIMEOUT_US;                                  \
    while (!(condition))                                                                           \
      if (!test_iterate (deadline_))                                                               \
        g_error ("%s: timed out waiting until %s", G_STRLOC, #condition);                          \
  }                                                                                                \
  G_STMT_END
/* Until the widget is mapped, and its window has been laid out and painted again. */
void test_wait_for_paint (gpointer widget);

/* The first visible widget under `root` with this name, template ID, type name, label (without its
 * mnemonic) or tooltip; NULL if there is none. A label gives its button. */
gpointer test_find (gpointer root, const char *name);
/* The first visible label under `root` whose text contains `part`, or NULL. */
GtkLabel *test_find_text (gpointer root, const char *part);
/* The visible window that is transient for `parent`, or NULL. */
GtkWindow *test_find_dialog (gpointer parent);
/* Presses the button that test_find () gives, which must be sensitive. */
void test_press (gpointer root, const char *name);
/* Selects the row of a drop-down of strings. */
void test_choose (gpointer drop_down, const char *label);
/* Every visible control has text of its own or an accessible name. */
void assert_controls_named (gpointer root);

/* These need xdotool: see test_need_program (). They return once the events have been handled. */

/* Runs xdotool with arguments that are split as a shell would. */
void test_xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* Moves the pointer to a point of a widget. */
void test_point_at (gpointer widget, double x, double y);
void test_click (gpointer widget);
/* Gives the widget's window the keyboard, and presses keys: "ctrl+a Right". */
void test_keys (gpointer widget, const char *keys);
