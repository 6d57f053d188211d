#include "driver.h"

PsWindow *
window_open (const char *path)
{
  PsWindow *window = ps_window_new (NULL);

  if (path != NULL)
    ps_window_open (window, path);
  gtk_window_present (GTK_WINDOW (window));
  test_wait_for_paint (window);
  return window;
}

PsWindow *
window_open_text (const char *text)
{
  g_autofree char *json = g_strdelimit (g_strdup (text), "'", '"');
  g_autofree char *name = g_strconcat (g_test_get_path () + 1, "/test.panel", NULL);
  g_autofree char *path = test_scratch_file (name, json, -1);
  PsWindow *window = window_open (path);

  g_assert_nonnull (ps_window_get_document (window));
  return window;
}

void
window_close (PsWindow *window)
{
  gpointer document = ps_window_get_document (window), alive = window;

  g_object_add_weak_pointer (alive, &alive);
  if (document != NULL)
    g_object_add_weak_pointer (document, &document);
  gtk_window_destroy (GTK_WINDOW (window));
  WAIT_UNTIL (alive == NULL && document == NULL);
}

void
window_do (PsWindow *window, const char *action)
{
  g_autoptr (GVariant) target = NULL;
  g_autofree char *name = NULL;

  g_assert_true (g_action_parse_detailed_name (action, &name, &target, NULL));
  g_assert_true (gtk_widget_activate_action_variant (GTK_WIDGET (window), name, target));
}

GtkWindow *
wait_for_dialog (gpointer parent)
{
  WAIT_UNTIL (test_find_dialog (parent) != NULL);
  test_wait_for_paint (test_find_dialog (parent));
  return test_find_dialog (parent);
}

void
wait_for_build (PsWindow *window)
{
  ps_document_get_build (ps_window_get_document (window));
  test_wait_for_paint (window);
}

gpointer
find_field (PsWindow *window, const char *property, const char *type)
{
  GtkWidget *form, *field;

  test_wait_for_paint (window);
  form = test_find (test_find (window, "PsInspector"), "form");
  field = gtk_widget_get_first_child (form);
  while (field != NULL && !g_str_equal (gtk_widget_get_name (field), property))
    field = gtk_widget_get_next_sibling (field);
  g_assert_nonnull (field);
  return test_find (field, type);
}

void
set_field (PsWindow *window, const char *property, const char *text)
{
  GtkTextView *view = find_field (window, property, "GtkTextView");

  if (view != NULL)
    gtk_text_buffer_set_text (gtk_text_view_get_buffer (view), text, -1);
  else
    gtk_editable_set_text (find_field (window, property, "GtkText"), text);
}

void
point_at_dot (PsWindow *window, double x, double y)
{
  PsCanvas *canvas = test_find (window, "PsCanvas");
  graphene_point_t point = ps_canvas_locate (canvas, x, y);

  test_point_at (canvas, point.x, point.y);
}
