#include "window-support.h"

#include "controls.h"

#ifdef GDK_WINDOWING_X11
#include <gdk/x11/gdkx.h>
#endif

#define POLL_MS 5

/* The server ends when its last client, this program, does. */
static gboolean
start_display (void)
{
  g_autoptr (GSubprocess) server = g_subprocess_new (
      G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL, "Xvfb",
      "-displayfd", "1", "-terminate", "-nolisten", "tcp", "-extension", "GLX", "-screen", "0",
      g_strcmp0 (g_getenv ("GDK_SCALE"), "2") == 0 ? "2732x1536x24" : "1366x768x24", NULL);
  g_autoptr (GDataInputStream) output = NULL;
  g_autofree char *number = NULL, *name = NULL;

  if (server == NULL)
    return FALSE;
  output = g_data_input_stream_new (g_subprocess_get_stdout_pipe (server));
  number = g_data_input_stream_read_line (output, NULL, NULL, NULL);
  g_assert_nonnull (number);
  name = g_strconcat (":", number, NULL);
  g_setenv ("DISPLAY", name, TRUE);
  return TRUE;
}

static void
use_scratch_folder (const char *variable)
{
  g_autofree char *path = test_scratch_path (variable);

  g_mkdir_with_parents (path, 0700);
  g_setenv (variable, path, TRUE);
}

void
test_window_init (int *argc, char ***argv)
{
  static const char *const settings[][2] = {
    { "DBUS_SESSION_BUS_ADDRESS", "disabled:" },
    { "GDK_BACKEND", "x11" },
    { "GSETTINGS_BACKEND", "memory" },
    { "GTK_A11Y", "test" },
    { "GTK_IM_MODULE", "gtk-im-context-simple" },
  };
  gboolean has_x11 = FALSE;

#ifdef GDK_WINDOWING_X11
  has_x11 = TRUE;
#endif
  g_test_init (argc, argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (settings); i++)
    g_setenv (settings[i][0], settings[i][1], TRUE);
  use_scratch_folder ("XDG_CONFIG_HOME");
  use_scratch_folder ("XDG_DATA_HOME");
  use_scratch_folder ("XDG_STATE_HOME");
  if (!has_x11 || !start_display ())
    {
      g_print ("1..0 # SKIP Xvfb is not installed\n");
      exit (EXIT_SUCCESS);
    }

  g_unsetenv ("GSK_RENDERER");
  ps_choose_renderer ();
  gtk_init ();
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                FALSE, NULL);
  ps_style_install ();
}

static gboolean
wake (gpointer data)
{
  return G_SOURCE_CONTINUE;
}

gboolean
test_iterate (gint64 deadline)
{
  guint source = g_timeout_add (POLL_MS, wake, NULL);

  g_main_context_iteration (NULL, TRUE);
  g_source_remove (source);
  return g_get_monotonic_time () < deadline;
}

static void
set_flag (gboolean *flag)
{
  *flag = TRUE;
}

void
test_wait_for_paint (gpointer widget)
{
  g_autoptr (GdkFrameClock) clock = NULL;
  gboolean painted = FALSE;
  gulong handler;

  WAIT_UNTIL (gtk_widget_get_mapped (widget) && gtk_widget_get_width (widget) > 0);
  clock = g_object_ref (gtk_widget_get_frame_clock (widget));
  handler = g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (set_flag), &painted);
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  WAIT_UNTIL (painted);
  g_signal_handler_disconnect (clock, handler);
}

typedef gboolean (*MatchFunc) (GtkWidget *widget, const char *text);

static gpointer
search (GtkWidget *widget, MatchFunc matches, const char *text)
{
  gpointer found = NULL;

  if (!gtk_widget_get_visible (widget) || !gtk_widget_get_child_visible (widget))
    return NULL;
  if (matches (widget, text))
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = search (child, matches, text);
  return found;
}

static gboolean
has_name (GtkWidget *widget, const char *name)
{
  const char *tooltip = gtk_widget_get_tooltip_text (widget);

  return g_str_equal (gtk_widget_get_name (widget), name)
         || g_str_equal (G_OBJECT_TYPE_NAME (widget), name)
         || g_strcmp0 (gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)), name) == 0
         || (GTK_IS_LABEL (widget) && g_str_equal (gtk_label_get_text (GTK_LABEL (widget)), name))
         || (tooltip != NULL && g_str_has_prefix (tooltip, name)
             && (tooltip[strlen (name)] == '\0'
                 || g_str_has_prefix (tooltip + strlen (name), " (")));
}

static gboolean
is_button_named (GtkWidget *widget, const char *name)
{
  return (GTK_IS_BUTTON (widget) || GTK_IS_CHECK_BUTTON (widget))
         && search (widget, has_name, name) != NULL;
}

gpointer
test_find (gpointer root, const char *name)
{
  GtkWidget *found = search (root, has_name, name);
  GtkWidget *button = GTK_IS_LABEL (found) ? search (root, is_button_named, name) : NULL;

  return button != NULL ? button : found;
}

static gboolean
has_text (GtkWidget *widget, const char *part)
{
  return GTK_IS_LABEL (widget) && strstr (gtk_label_get_text (GTK_LABEL (widget)), part) != NULL;
}

GtkLabel *
test_find_text (gpointer root, const char *part)
{
  return search (root, has_text, part);
}

GtkWindow *
test_find_dialog (gpointer parent)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = g_list_model_get_n_items (windows); i-- > 0;)
    {
      g_autoptr (GtkWindow) window = g_list_model_get_item (windows, i);

      if (gtk_window_get_transient_for (window) == parent
          && gtk_widget_get_visible (GTK_WIDGET (window)))
        return window;
    }
  return NULL;
}

void
test_press (gpointer root, const char *name)
{
  gint64 deadline = g_get_monotonic_time () + TEST_TIMEOUT_US;
  GtkWidget *button;

  while ((button = search (root, is_button_named, name)) == NULL
         || !gtk_widget_is_sensitive (button))
    if (!test_iterate (deadline))
      g_error ("There is no button “%s” to press", name);
  if (GTK_IS_CHECK_BUTTON (button))
    gtk_widget_activate (button);
  else
    g_signal_emit_by_name (button, "clicked");
}

void
test_choose (gpointer drop_down, const char *label)
{
  GtkStringList *list = GTK_STRING_LIST (gtk_drop_down_get_model (drop_down));
  guint row = 0;

  while (gtk_string_list_get_string (list, row) != NULL
         && !g_str_equal (gtk_string_list_get_string (list, row), label))
    row++;
  g_assert_cmpstr (gtk_string_list_get_string (list, row), ==, label);
  gtk_drop_down_set_selected (drop_down, row);
}

static gboolean
says_something (GtkWidget *widget, const char *unused)
{
  return GTK_IS_LABEL (widget) && *gtk_label_get_text (GTK_LABEL (widget)) != '\0';
}

void
assert_controls_named (gpointer root)
{
  gboolean button = GTK_IS_BUTTON (root) || GTK_IS_CHECK_BUTTON (root) || GTK_IS_MENU_BUTTON (root);
  gboolean control = button || GTK_IS_EDITABLE (root) || GTK_IS_DROP_DOWN (root)
                     || GTK_IS_TEXT_VIEW (root) || GTK_IS_RANGE (root) || GTK_IS_SWITCH (root);

  if (!gtk_widget_get_visible (root) || !gtk_widget_get_child_visible (root)
      || GTK_IS_SCROLLBAR (root) || GTK_IS_WINDOW_CONTROLS (root))
    return;
  if (control && !(button && search (root, says_something, NULL) != NULL)
      && !gtk_test_accessible_has_property (root, GTK_ACCESSIBLE_PROPERTY_LABEL)
      && !gtk_test_accessible_has_relation (root, GTK_ACCESSIBLE_RELATION_LABELLED_BY))
    g_error ("A %s in a %s has no accessible name", G_OBJECT_TYPE_NAME (root),
             G_OBJECT_TYPE_NAME (gtk_widget_get_parent (root)));
  for (GtkWidget *child = gtk_widget_get_first_child (root); child != NULL && !control;
       child = gtk_widget_get_next_sibling (child))
    assert_controls_named (child);
}

static void
on_exited (GObject *process, GAsyncResult *result, gpointer flag)
{
  g_assert_true (g_subprocess_wait_check_finish (G_SUBPROCESS (process), result, NULL));
  set_flag (flag);
}

/* GDK holds the last motion back until the next frame. */
static void
handle_events (void)
{
  GListModel *windows = gtk_window_get_toplevels ();

  gdk_display_sync (gdk_display_get_default ());
  while (g_main_context_iteration (NULL, FALSE))
    ;
  for (guint i = 0; i < g_list_model_get_n_items (windows); i++)
    {
      g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i);

      if (gtk_widget_get_mapped (window))
        test_wait_for_paint (window);
    }
}

void
test_xdotool (const char *format, ...)
{
  g_autoptr (GSubprocess) process = NULL;
  g_autofree char *arguments = NULL, *line = NULL;
  g_auto (GStrv) argv = NULL;
  gboolean done = FALSE;
  va_list list;

  va_start (list, format);
  arguments = g_strdup_vprintf (format, list);
  va_end (list);
  line = g_strconcat ("xdotool ", arguments, NULL);
  g_assert_true (g_shell_parse_argv (line, NULL, &argv, NULL));
  /* This flag lets GLib do without fork (), which is slow in a program of this size. */
  process = g_subprocess_newv ((const char *const *) argv, G_SUBPROCESS_FLAGS_INHERIT_FDS, NULL);
  g_assert_nonnull (process);
  g_subprocess_wait_check_async (process, NULL, on_exited, &done);
  WAIT_UNTIL (done);
  handle_events ();
}

static gulong
get_window_id (gpointer widget)
{
#ifdef GDK_WINDOWING_X11
  return gdk_x11_surface_get_xid (gtk_native_get_surface (gtk_widget_get_native (widget)));
#else
  g_assert_not_reached ();
#endif
}

void
test_point_at (gpointer widget, double x, double y)
{
  GtkNative *native = gtk_widget_get_native (widget);
  int scale = gtk_widget_get_scale_factor (widget);
  double left, top;

  test_wait_for_paint (widget);
  g_assert_true (gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), x, y, &x, &y));
  gtk_native_get_surface_transform (native, &left, &top);
  test_xdotool ("mousemove --window %lu %d %d", get_window_id (widget), (int) ((x + left) * scale),
                (int) ((y + top) * scale));
}

void
test_click (gpointer widget)
{
  test_wait_for_paint (widget);
  test_point_at (widget, gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0);
  test_xdotool ("click --delay 0 1");
}

void
test_keys (gpointer widget, const char *keys)
{
  test_wait_for_paint (widget);
  test_xdotool ("windowfocus %lu key --delay 1 %s", get_window_id (widget), keys);
}
