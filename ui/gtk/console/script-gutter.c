#include "script-gutter.h"

#define PADDING 8
#define BAR_WIDTH 3
#define PLAYED_KEY "ps-played"

static GtkTextView *
view_of (GtkWidget *gutter)
{
  return GTK_TEXT_VIEW (gtk_widget_get_ancestor (gutter, GTK_TYPE_TEXT_VIEW));
}

static PangoLayout *
lay_out_number (GtkWidget *gutter, int number, int *width)
{
  g_autofree char *text = g_strdup_printf ("%d", number);
  PangoLayout *layout = gtk_widget_create_pango_layout (gutter, text);

  pango_layout_get_pixel_size (layout, width, NULL);
  return layout;
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  GtkTextView *view = view_of (GTK_WIDGET (area));
  int played = GPOINTER_TO_INT (g_object_get_data (G_OBJECT (area), PLAYED_KEY));
  int count = gtk_text_buffer_get_line_count (gtk_text_view_get_buffer (view));
  GdkRectangle visible;
  GtkTextIter line;

  gtk_text_view_get_visible_rect (view, &visible);
  gtk_text_view_get_line_at_y (view, &line, visible.y, NULL);
  for (int number = gtk_text_iter_get_line (&line) + 1, top = 0; number <= count && top < height;
       number++)
    {
      int text_width, line_height;
      g_autoptr (PangoLayout) layout = lay_out_number (GTK_WIDGET (area), number, &text_width);

      gtk_text_view_get_line_yrange (view, &line, &top, &line_height);
      top -= visible.y;
      cairo_set_source_rgb (cr, 0.53, 0.55, 0.58);
      if (number <= played)
        {
          cairo_set_source_rgb (cr, 0.16, 0.62, 0.36);
          cairo_rectangle (cr, width - BAR_WIDTH, top, BAR_WIDTH, line_height);
          cairo_fill (cr);
        }
      cairo_move_to (cr, width - PADDING - text_width, top);
      pango_cairo_show_layout (cr, layout);
      gtk_text_iter_forward_line (&line);
      /* A line that is not laid out yet has no height, and neither have those after it. */
      if (line_height == 0)
        break;
    }
}

GtkWidget *
ps_script_gutter_add (GtkTextView *view)
{
  GtkWidget *gutter = g_object_new (GTK_TYPE_DRAWING_AREA, "accessible-role",
                                    GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (gutter), draw, NULL, NULL);
  gtk_text_view_set_gutter (view, GTK_TEXT_WINDOW_LEFT, gutter);
  return gutter;
}

void
ps_script_gutter_update (GtkWidget *gutter, guint played)
{
  int count = gtk_text_buffer_get_line_count (gtk_text_view_get_buffer (view_of (gutter))), width;

  g_object_unref (lay_out_number (gutter, MAX (count, 100), &width));
  g_object_set_data (G_OBJECT (gutter), PLAYED_KEY, GUINT_TO_POINTER (played));
  gtk_drawing_area_set_content_width (GTK_DRAWING_AREA (gutter), width + 2 * PADDING);
  gtk_widget_queue_draw (gutter);
}
