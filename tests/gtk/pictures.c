/* Follows the tutorial in the real window, and writes the manual's pictures into a folder. */

#include "driver.h"
#include "platform.h"
#include "wire.h"

static const char *folder;

static void
save_picture (gpointer window, const char *name)
{
  g_autofree char *path = g_strdup_printf ("%s/%s.png", folder, name);
  g_autoptr (GdkPaintable) paintable = gtk_widget_paintable_new (window);
  g_autoptr (GtkSnapshot) snapshot = gtk_snapshot_new ();
  g_autoptr (GskRenderNode) node = NULL;
  g_autoptr (GdkTexture) texture = NULL;
  int scale = gtk_widget_get_scale_factor (window), width, height;

  gtk_window_set_focus_visible (window, FALSE);
  for (int i = 0; i < 4; i++)
    test_wait_for_paint (window);
  width = scale * gdk_paintable_get_intrinsic_width (paintable);
  height = scale * gdk_paintable_get_intrinsic_height (paintable);
  gdk_paintable_snapshot (paintable, snapshot, width, height);
  node = gtk_snapshot_to_node (snapshot);
  texture = gsk_renderer_render_texture (gtk_native_get_renderer (window), node,
                                         &GRAPHENE_RECT_INIT (0, 0, width, height));
  g_assert_true (gdk_texture_save_to_png (texture, path));
}

/* Clicks a kind in the palette and fills in the inspector, from pairs of a property and its text.
 */
static void G_GNUC_NULL_TERMINATED
add (PsWindow *window, const char *kind, const char *name, ...)
{
  g_autofree char *action = g_strconcat ("design.add::", kind, NULL);
  const char *property;
  va_list pairs;

  window_do (window, action);
  test_wait_for_paint (window);
  gtk_editable_set_text (test_find (window, "name"), name);
  va_start (pairs, name);
  while ((property = va_arg (pairs, const char *)) != NULL)
    set_field (window, property, va_arg (pairs, const char *));
  va_end (pairs);
}

static void
lay_out (PsWindow *window)
{
  add (window, "text", "title", "x", "4", "y", "4", "text", "Boiler", NULL);
  add (window, "label", "temp", "x", "176", "y", "4", "width", "60", "text", "64.5°C", NULL);
  test_choose (find_field (window, "align", "GtkDropDown"), "Right");
  add (window, "line", "rule", "x", "0", "y", "14", "x2", "239", "y2", "14", NULL);
  add (window, "slider", "target", "x", "4", "y", "42", "width", "168", NULL);
  add (window, "bar", "level", "x", "4", "y", "22", "width", "168", "height", "12", NULL);
  wait_for_build (window);
  save_picture (window, "tutorial-widgets");

  window_do (window, "design.add-screen");
  test_wait_for_paint (window);
  gtk_editable_set_text (test_find (window, "name"), "setup");
  add (window, "text", "title", "x", "4", "y", "4", "text", "Setup", NULL);
  add (window, "button", "back", "x", "182", "y", "22", "width", "54", "height", "34", "text",
       "Back", NULL);
  test_choose (find_field (window, "goto", "GtkDropDown"), "home");
  window_do (window, "design.previous-screen");
  add (window, "button", "more", "x", "182", "y", "22", "width", "54", "height", "34", "text",
       "Setup", NULL);
  test_choose (find_field (window, "goto", "GtkDropDown"), "setup");
  wait_for_build (window);
  save_picture (window, "tutorial-link");
}

static void
play (PsWindow *window)
{
  GtkWidget *panel;

  window_do (window, "win.play");
  panel = test_find (window, "panel");
  gtk_range_set_value (test_find (test_find (window, "level"), "GtkScale"), 85);
  g_signal_emit_by_name (panel, "touch", PS_TOUCH_PRESS, 120, 48);
  g_signal_emit_by_name (panel, "touch", PS_TOUCH_RELEASE, 120, 48);
  save_picture (window, "tutorial-play");
  window_do (window, "win.play");
}

static void
follow_tutorial (void)
{
  PsWindow *window = window_open (NULL);
  GtkWindow *dialog;

  save_picture (window, "tutorial-welcome");
  test_press (window, "New Project…");
  dialog = wait_for_dialog (window);
  gtk_editable_set_text (test_find (dialog, "name"), "boiler");
  save_picture (dialog, "tutorial-new");
  test_press (dialog, "Create");
  lay_out (window);
  play (window);

  window_do (window, "win.export");
  dialog = wait_for_dialog (window);
  g_assert_true (gtk_widget_is_sensitive (test_find (dialog, "export")));
  save_picture (dialog, "tutorial-export");
  gtk_window_close (dialog);

  window_do (window, "win.settings");
  dialog = wait_for_dialog (window);
  test_choose (test_find (dialog, "model"), "GLK19264A-7T-1U");
  save_picture (dialog, "designer-settings");
  gtk_window_close (dialog);
  window_close (window);
}

static void
show_example (void)
{
  PsWindow *window = window_open (NULL);

  test_press (window, "thermostat");
  ps_window_connect (window, "virtual:GLT240128");
  ps_document_reveal (ps_window_get_document (window), NULL, "humidity_bar");
  WAIT_UNTIL (test_find_text (test_find (window, "status_box"), "GLT240128") != NULL);
  window_do (window, "win.page::design");
  wait_for_build (window);
  save_picture (window, "designer");
  window_close (window);
}

int
main (int argc, char **argv)
{
  g_strfreev (ps_platform_init (argv));
  test_window_init (&argc, &argv);
  if (argc != 2)
    {
      g_printerr ("Usage: %s FOLDER\n", argv[0]);
      return 2;
    }

  folder = argv[1];
  g_object_set (gtk_settings_get_default (), "gtk-font-name", "Cantarell 11", NULL);
  follow_tutorial ();
  show_example ();
  return EXIT_SUCCESS;
}
