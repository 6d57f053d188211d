/* Draws the canvas. Widgets come only from the emulator's frame; all else here is marks over it. */

#include "canvas-private.h"

#include <math.h>

#define COLOUR_ACCENT 0x1c71d8
#define COLOUR_GUIDE 0xf0238c
#define COLOUR_ERROR 0xe01b24
#define COLOUR_WARNING 0xf5c211
#define WHITE 0xffffff
#define HANDLE_SIZE 7
#define MIN_GRID_ZOOM 3
#define MIN_LABEL_SPACING 44

typedef struct
{
  guint32 selected, halo, overlay;
} Marks;

/* No one set of colours stands out on both a light panel and a blue or black one. */
static const Marks *
get_marks (PsCanvas *self)
{
  static const Marks on_light = { COLOUR_ACCENT, WHITE, 0xe66100 };
  static const Marks on_dark = { 0xf26b00, 0xffb066, 0x57e389 };

  return (self->look.colour->paper >> 8 & 0xff) > 0x80 ? &on_light : &on_dark;
}

static PsRect
enlarge (PsCanvas *self, PsRect dots)
{
  int zoom = self->look.zoom;

  return (PsRect){ dots.x * zoom, dots.y * zoom, dots.width * zoom, dots.height * zoom };
}

/* Where a widget shows: its bounds, or the key that it is bound to. */
static PsRect
locate_widget (PsCanvas *self, const PsWidget *widget)
{
  PsRect box = ps_widget_get_bounds (widget, ps_document_get_project (self->document));
  const PsKey *key = ps_rect_is_empty (box) ? ps_canvas_find_bound_key (self, widget) : NULL;

  return key != NULL ? ps_panel_look_get_key_area (&self->look, key) : enlarge (self, box);
}

static PangoLayout *
layout_new (PsCanvas *self, const char *text, int size)
{
  PangoLayout *layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), text);
  PangoAttrList *attributes = pango_attr_list_new ();

  pango_attr_list_insert (attributes, pango_attr_size_new_absolute (size * PANGO_SCALE));
  pango_layout_set_attributes (layout, attributes);
  pango_attr_list_unref (attributes);
  return layout;
}

static void
fill (cairo_t *cr, PsRect box, guint32 colour, double alpha)
{
  cairo_rectangle (cr, box.x, box.y, box.width, box.height);
  ps_cairo_set_colour (cr, colour, alpha);
  cairo_fill (cr);
}

/* A line of one pixel, `gap` pixels outside the box. */
static void
outline (cairo_t *cr, PsRect box, int gap, guint32 colour, double alpha)
{
  if (ps_rect_is_empty (box))
    return;
  cairo_rectangle (cr, box.x - gap - 0.5, box.y - gap - 0.5, box.width + 2 * gap + 1,
                   box.height + 2 * gap + 1);
  ps_cairo_set_colour (cr, colour, alpha);
  cairo_stroke (cr);
}

static void
draw_tag (PsCanvas *self, cairo_t *cr, const char *text, int x, int y, guint32 colour)
{
  g_autoptr (PangoLayout) layout = layout_new (self, text, 11);
  int width, height;

  pango_layout_get_pixel_size (layout, &width, &height);
  ps_cairo_rounded_rectangle (cr, (PsRect){ x - width / 2 - 5, y, width + 10, height + 4 }, 4);
  ps_cairo_set_colour (cr, colour, 1);
  cairo_fill (cr);
  ps_cairo_set_colour (cr, WHITE, 1);
  cairo_move_to (cr, x - width / 2.0, y + 2);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

static void
draw_grid (PsCanvas *self, cairo_t *cr, int step, guint32 colour, double alpha)
{
  int zoom = self->look.zoom;

  ps_cairo_set_colour (cr, colour, alpha);
  for (int x = step; x < self->look.width; x += step)
    cairo_rectangle (cr, x * zoom - 1, 0, 1, self->look.height * zoom);
  cairo_fill (cr);
  for (int y = step; y < self->look.height; y += step)
    cairo_rectangle (cr, 0, y * zoom - 1, self->look.width * zoom, 1);
  cairo_fill (cr);
}

static void
draw_overlays (PsCanvas *self, cairo_t *cr, const GPtrArray *widgets)
{
  PsRect screen = enlarge (self, (PsRect){ 0, 0, self->look.width, self->look.height });

  for (guint i = 0; i < widgets->len; i++)
    {
      const PsWidget *widget = widgets->pdata[i];
      PsRect box = locate_widget (self, widget);
      gboolean marked = widget->kind->overlay && self->options.overlays;

      if (marked)
        {
          fill (cr, box, get_marks (self)->overlay, 0.18);
          outline (cr, box, -1, get_marks (self)->overlay, 0.95);
        }
      /* What sticks out is not in the frame, and could not be found again. */
      else if (!ps_rect_equal (ps_rect_intersect (box, screen), box))
        outline (cr, box, -1, 0x9a9996, 0.9);
    }
}

static void
draw_problems (PsCanvas *self, cairo_t *cr, const PsBuild *build)
{
  const PsScreen *screen = ps_document_get_screen (self->document);

  for (guint i = 0; i < build->problems->len; i++)
    {
      const PsProblem *problem = build->problems->pdata[i];
      const PsWidget *widget =
          problem->widget != NULL ? ps_screen_find_widget (screen, problem->widget) : NULL;

      if (widget != NULL && problem->severity != PS_SEVERITY_NOTE)
        {
          guint32 colour = problem->severity == PS_SEVERITY_ERROR ? COLOUR_ERROR : COLOUR_WARNING;
          PsRect box = locate_widget (self, widget);

          outline (cr, box, 1, colour, 1);
          outline (cr, box, 2, colour, 1);
        }
    }
}

static void
draw_handles (PsCanvas *self, cairo_t *cr, const PsWidget *widget)
{
  g_autoptr (GArray) handles =
      ps_widget_get_handles (widget, ps_document_get_project (self->document));
  PsRect box = locate_widget (self, widget);

  for (guint i = 0; i < handles->len; i++)
    {
      PsHandle handle = g_array_index (handles, PsHandle, i);
      int x = (int) (handle.x * self->look.zoom) + handle.side_x - HANDLE_SIZE / 2;
      int y = (int) (handle.y * self->look.zoom) + handle.side_y - HANDLE_SIZE / 2;
      PsRect square = { x + (handle.side_x <= 0), y + (handle.side_y <= 0), HANDLE_SIZE - 2,
                        HANDLE_SIZE - 2 };

      /* On a short side, a third handle would hide the widget. */
      if (handle.point < 0
          && ((handle.side_x == 0 && box.width < 3 * HANDLE_SIZE)
              || (handle.side_y == 0 && box.height < 3 * HANDLE_SIZE)))
        continue;
      fill (cr, square, WHITE, 1);
      outline (cr, square, 0, get_marks (self)->selected, 1);
    }
}

static void
draw_selection (PsCanvas *self, cairo_t *cr, const GPtrArray *selection)
{
  const PsWidget *hover =
      self->hover != NULL
          ? ps_screen_find_widget (ps_document_get_screen (self->document), self->hover)
          : NULL;

  if (hover != NULL)
    {
      outline (cr, locate_widget (self, hover), 1, get_marks (self)->halo, 0.5);
      outline (cr, locate_widget (self, hover), 0, get_marks (self)->selected, 0.7);
    }
  for (guint i = 0; i < selection->len; i++)
    {
      const PsWidget *widget = selection->pdata[i];
      PsRect box = locate_widget (self, widget);

      outline (cr, box, 1, get_marks (self)->halo, 0.9);
      outline (cr, box, 0, ps_widget_is_pickable (widget) ? get_marks (self)->selected : 0x5e5c64,
               1);
    }
  if (selection->len == 1 && ps_widget_is_pickable (selection->pdata[0]))
    draw_handles (self, cr, selection->pdata[0]);
}

static void
draw_drag (PsCanvas *self, cairo_t *cr, PsRect selected)
{
  const GArray *guides = ps_drag_get_guides (self->drag);
  PsRect band = enlarge (self, ps_drag_get_band (self->drag)), box = enlarge (self, selected);
  int zoom = self->look.zoom;

  fill (cr, band, get_marks (self)->selected, 0.2);
  outline (cr, band, 0, get_marks (self)->selected, 1);
  for (guint i = 0; i < guides->len; i++)
    {
      PsGuide guide = g_array_index (guides, PsGuide, i);
      int at = (int) (guide.position * zoom), from = guide.from * zoom - 6;
      int length = (guide.to - guide.from) * zoom + 12;

      fill (cr,
            guide.axis == PS_AXIS_X ? (PsRect){ at, from, 1, length }
                                    : (PsRect){ from, at, length, 1 },
            COLOUR_GUIDE, 1);
    }
  if (ps_drag_is_editing (self->drag) && !ps_rect_is_empty (selected))
    {
      g_autofree char *text = g_strdup_printf ("%d, %d   %d × %d", selected.x, selected.y,
                                               selected.width, selected.height);

      draw_tag (self, cr, text, box.x + box.width / 2, box.y + box.height + 9,
                get_marks (self)->selected);
    }
}

static void
draw_hint (PsCanvas *self, cairo_t *cr)
{
  const char *text = ps_document_get_screen_index (self->document) == PS_BACKGROUND
                         ? _ ("What you place here shows behind every screen")
                         : _ ("Click a widget below, or drag one here");
  g_autoptr (PangoLayout) layout = layout_new (self, text, 15);
  int width, height, room = self->look.width * self->look.zoom;

  pango_layout_get_pixel_size (layout, &width, &height);
  if (width > room)
    return;
  ps_cairo_set_colour (cr, self->look.colour->ink, 0.6);
  cairo_move_to (cr, (room - width) / 2.0, (self->look.height * self->look.zoom - height) / 2.0);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

static void
draw_ticks (PsCanvas *self, cairo_t *cr, PsAxis axis, int length)
{
  static const int steps[] = { 2, 4, 8, 16, 32, 64 };
  g_autoptr (PangoLayout) layout = layout_new (self, NULL, 9);
  int zoom = self->look.zoom, origin = axis == PS_AXIS_X ? self->origin.x : self->origin.y;
  int count = axis == PS_AXIS_X ? self->look.width : self->look.height, step = 0, minor;

  for (gsize i = 0; i < G_N_ELEMENTS (steps) && step * zoom < MIN_LABEL_SPACING; i++)
    step = steps[i];
  minor = MAX (1, step / 4);

  for (int dot = 0; dot <= count; dot += minor)
    {
      int at = origin + dot * zoom, size = dot % step == 0 ? RULER_SIZE - 6 : 4;
      char text[12];

      if (at < RULER_SIZE || at > length)
        continue;
      if (axis == PS_AXIS_X)
        cairo_rectangle (cr, at, RULER_SIZE - size, 1, size);
      else
        cairo_rectangle (cr, RULER_SIZE - size, at, size, 1);
      cairo_fill (cr);
      if (dot % step != 0)
        continue;
      g_snprintf (text, sizeof text, "%d", dot);
      pango_layout_set_text (layout, text, -1);
      cairo_move_to (cr, axis == PS_AXIS_X ? at + 3 : 2, axis == PS_AXIS_X ? 3 : at + 1);
      pango_cairo_show_layout (cr, layout);
      cairo_new_path (cr);
    }
}

static void
mark_on_rulers (PsCanvas *self, cairo_t *cr, PsRect dots, guint32 colour, double alpha)
{
  PsRect box = enlarge (self, dots);
  PsRect across = { self->origin.x + box.x, 0, box.width, RULER_SIZE };
  PsRect down = { 0, self->origin.y + box.y, RULER_SIZE, box.height };

  fill (cr, ps_rect_intersect (across, (PsRect){ RULER_SIZE, 0, G_MAXINT16, RULER_SIZE }), colour,
        alpha);
  fill (cr, ps_rect_intersect (down, (PsRect){ 0, RULER_SIZE, RULER_SIZE, G_MAXINT16 }), colour,
        alpha);
}

static void
draw_rulers (PsCanvas *self, cairo_t *cr, PsRect selected)
{
  int width = gtk_widget_get_width (GTK_WIDGET (self));
  int height = gtk_widget_get_height (GTK_WIDGET (self));
  GdkRGBA ink;
  PsDot pointer;

  gtk_style_context_get_color (gtk_widget_get_style_context (GTK_WIDGET (self)), &ink);
  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, 0.14);
  cairo_rectangle (cr, RULER_SIZE, RULER_SIZE - 1, width, 1);
  cairo_rectangle (cr, RULER_SIZE - 1, RULER_SIZE - 1, 1, height);
  cairo_fill (cr);
  mark_on_rulers (self, cr, selected, COLOUR_ACCENT, 0.3);
  if (ps_canvas_get_pointer (self, &pointer))
    mark_on_rulers (self, cr, (PsRect){ pointer.x, pointer.y, 1, 1 }, COLOUR_GUIDE, 0.7);
  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, 0.65);
  draw_ticks (self, cr, PS_AXIS_X, width);
  draw_ticks (self, cr, PS_AXIS_Y, height);
}

void
ps_canvas_draw (PsCanvas *self, cairo_t *cr)
{
  const PsProject *project = ps_document_get_project (self->document);
  const PsBuild *build = ps_document_get_preview (self->document);
  const PsBuiltScreen *built = build->screens->len > 0 ? build->screens->pdata[0] : NULL;
  g_autoptr (GPtrArray) selection = ps_document_get_selection (self->document);
  g_autoptr (GPtrArray) visible =
      ps_screen_list_visible (ps_document_get_screen (self->document), project);
  PsRect selected = ps_widgets_get_bounds (selection, project);
  int ruler = self->options.rulers ? RULER_SIZE : 0;

  if (self->options.rulers)
    draw_rulers (self, cr, selected);
  cairo_rectangle (cr, ruler, ruler, gtk_widget_get_width (GTK_WIDGET (self)) - ruler,
                   gtk_widget_get_height (GTK_WIDGET (self)) - ruler);
  cairo_clip (cr);
  cairo_translate (cr, self->origin.x, self->origin.y);
  ps_panel_look_draw (&self->look, cr, built != NULL ? built->frame : NULL,
                      gtk_widget_get_scale_factor (GTK_WIDGET (self)));

  cairo_set_line_width (cr, 1);
  if (self->options.pixel_grid && self->look.zoom >= MIN_GRID_ZOOM)
    draw_grid (self, cr, 1, self->look.colour->ink, 0.16);
  if (self->options.grid > 0 && self->options.grid * self->look.zoom >= 2 * MIN_GRID_ZOOM)
    draw_grid (self, cr, self->options.grid, self->look.colour->ink, 0.22);
  if (visible->len == 0)
    draw_hint (self, cr);
  draw_overlays (self, cr, visible);
  draw_problems (self, cr, build);
  draw_selection (self, cr, selection);
  if (self->drag != NULL)
    draw_drag (self, cr, selected);
}
