#include "panel-look.h"

#include <math.h>

#define BODY_RIM 0x50545e
#define BODY_FACE 0x24262b
#define CABLE 0xb9853c
#define KEY_FACE 0x4b4f58
#define KEY_LEGEND 0xe4e6ea
#define KEY_LIT 0x3584e4

/* The bezel is measured in units, which stop growing at high zoom to leave room for the glass. */
#define GLASS_MARGIN 2
#define BODY_MARGIN 5
#define KEYPAD_MARGIN 3
#define CABLE_LENGTH 3
#define LED_COLUMN 9
#define MAX_UNIT 5

static int
get_unit (const PsPanelLook *look)
{
  return MIN (look->zoom, MAX_UNIT);
}

static PsRect
grow (PsRect rect, int by)
{
  return (PsRect){ rect.x - by, rect.y - by, rect.width + 2 * by, rect.height + 2 * by };
}

static PsRect
get_glass (const PsPanelLook *look)
{
  PsRect dots = { 0, 0, look->width * look->zoom, look->height * look->zoom };

  return look->model != NULL ? grow (dots, GLASS_MARGIN * get_unit (look)) : dots;
}

/* Named keys sit in the bezel as a cross; a matrix is the user's own keypad. */
static gboolean
has_named_keys (const PsModel *model)
{
  return model->n_keys > 0 && model->keys[0].label != NULL;
}

static int
get_key_pitch (const PsPanelLook *look)
{
  return (has_named_keys (look->model) ? 13 : 7) * get_unit (look);
}

/* A matrix hangs on a cable, wherever it leaves the most room for the glass. */
static PsRect
get_keypad (const PsPanelLook *look)
{
  PsRect glass = get_glass (look);
  int pitch = get_key_pitch (look), unit = get_unit (look);
  int width = (int) look->model->key_columns * pitch, height = (int) look->model->key_rows * pitch;
  int gap = (has_named_keys (look->model) ? 4 : BODY_MARGIN + CABLE_LENGTH + KEYPAD_MARGIN) * unit;

  if (!has_named_keys (look->model) && look->width >= 192 && look->height <= 64)
    return (PsRect){ glass.x + (glass.width - width) / 2, glass.y + glass.height + gap, width,
                     height };
  return (PsRect){ glass.x + glass.width + gap, glass.y + (glass.height - height) / 2, width,
                   height };
}

static PsRect
get_body (const PsPanelLook *look)
{
  PsRect body = get_glass (look);
  int unit = get_unit (look);

  if (look->model->n_leds > 0)
    {
      body.x -= LED_COLUMN * unit;
      body.width += LED_COLUMN * unit;
    }
  if (has_named_keys (look->model))
    body = ps_rect_union (body, get_keypad (look));
  return grow (body, BODY_MARGIN * unit);
}

PsRect
ps_panel_look_get_key_area (const PsPanelLook *look, const PsKey *key)
{
  PsRect keypad = get_keypad (look);
  int pitch = get_key_pitch (look), gap = get_unit (look) * (has_named_keys (look->model) ? 2 : 1);
  int row = key->row - 1, column = key->column - 1;

  /* The right arrow is wired into the top row, but sits beside the centre key. */
  if (has_named_keys (look->model) && column == 2)
    row = 1;
  return (PsRect){ keypad.x + column * pitch + gap / 2, keypad.y + row * pitch + gap / 2,
                   pitch - gap, pitch - gap };
}

PsRect
ps_panel_look_get_extent (const PsPanelLook *look)
{
  if (look->model == NULL)
    return get_glass (look);
  if (look->model->n_keys == 0)
    return get_body (look);
  return ps_rect_union (get_body (look), grow (get_keypad (look), KEYPAD_MARGIN * get_unit (look)));
}

const PsKey *
ps_panel_look_find_key (const PsPanelLook *look, double x, double y)
{
  for (guint i = 0; look->model != NULL && i < look->model->n_keys; i++)
    if (ps_rect_contains (ps_panel_look_get_key_area (look, &look->model->keys[i]), (int) floor (x),
                          (int) floor (y)))
      return &look->model->keys[i];
  return NULL;
}

int
ps_panel_look_fit (const PsPanelLook *look, int width, int height, int max)
{
  PsPanelLook trial = *look;

  for (trial.zoom = max; trial.zoom > 1; trial.zoom--)
    {
      PsRect extent = ps_panel_look_get_extent (&trial);

      if (extent.width <= width && extent.height <= height)
        return trial.zoom;
    }
  return 1;
}

void
ps_cairo_set_colour (cairo_t *cr, guint32 rgb, double alpha)
{
  cairo_set_source_rgba (cr, (rgb >> 16 & 0xff) / 255.0, (rgb >> 8 & 0xff) / 255.0,
                         (rgb & 0xff) / 255.0, alpha);
}

void
ps_cairo_rounded_rectangle (cairo_t *cr, PsRect rect, double radius)
{
  double left = rect.x + radius, right = rect.x + rect.width - radius;
  double top = rect.y + radius, bottom = rect.y + rect.height - radius;

  cairo_new_sub_path (cr);
  cairo_arc (cr, right, top, radius, -G_PI_2, 0);
  cairo_arc (cr, right, bottom, radius, 0, G_PI_2);
  cairo_arc (cr, left, bottom, radius, G_PI_2, G_PI);
  cairo_arc (cr, left, top, radius, G_PI, 3 * G_PI_2);
  cairo_close_path (cr);
}

static guint32
mix (guint32 from, guint32 to, guint percent)
{
  guint32 result = 0;

  for (int shift = 0; shift < 24; shift += 8)
    result |= ((from >> shift & 0xff) * (100 - percent) + (to >> shift & 0xff) * percent) / 100
              << shift;
  return result;
}

static guint32
dim (const PsPanelLook *look, guint32 rgb)
{
  return look->dark ? mix (rgb, 0x101010, 55) : rgb;
}

static void
draw_legend (const PsPanelLook *look, cairo_t *cr, const PsKey *key, PsRect area)
{
  PsRect keypad = get_keypad (look);
  double x = area.x + area.width / 2.0, y = area.y + area.height / 2.0, size = area.width / 5.0;
  double dx = round ((x - keypad.x - keypad.width / 2.0) / get_key_pitch (look));
  double dy = round ((y - keypad.y - keypad.height / 2.0) / get_key_pitch (look));

  if (key->label == NULL)
    {
      g_autoptr (PangoLayout) layout = pango_cairo_create_layout (cr);
      PangoFontDescription *font = pango_font_description_from_string ("Sans");
      int width, height;

      pango_font_description_set_absolute_size (font, area.height * 0.55 * PANGO_SCALE);
      pango_layout_set_font_description (layout, font);
      pango_font_description_free (font);
      pango_layout_set_text (layout, key->name, -1);
      pango_layout_get_pixel_size (layout, &width, &height);
      cairo_move_to (cr, x - width / 2.0, y - height / 2.0);
      pango_cairo_show_layout (cr, layout);
      cairo_new_path (cr);
      return;
    }

  if (dx == 0 && dy == 0)
    cairo_arc (cr, x, y, size * 0.9, 0, 2 * G_PI);
  else if (dx != 0 && dy != 0)
    cairo_rectangle (cr, x - size * 0.7, y - size * 0.7, size * 1.4, size * 1.4);
  else
    {
      cairo_move_to (cr, x + dx * size, y + dy * size);
      cairo_line_to (cr, x + (dy - dx * 0.7) * size, y + (dx - dy * 0.7) * size);
      cairo_line_to (cr, x - (dy + dx * 0.7) * size, y - (dx + dy * 0.7) * size);
    }
  cairo_fill (cr);
}

static void
draw_keys (const PsPanelLook *look, cairo_t *cr)
{
  for (guint i = 0; i < look->model->n_keys; i++)
    {
      const PsKey *key = &look->model->keys[i];
      PsRect area = ps_panel_look_get_key_area (look, key);

      ps_cairo_rounded_rectangle (cr, area, area.width / 5.0);
      ps_cairo_set_colour (cr, key == look->pressed ? KEY_LIT : KEY_FACE, 1);
      cairo_fill (cr);
      ps_cairo_set_colour (cr, KEY_LEGEND, 0.9);
      if (area.width >= 10)
        draw_legend (look, cr, key, area);
    }
}

static void
draw_leds (const PsPanelLook *look, cairo_t *cr)
{
  static const guint32 colours[] = {
    [PS_LED_OFF] = 0x555a63,
    [PS_LED_GREEN] = 0x3ee06a,
    [PS_LED_RED] = 0xff4438,
    [PS_LED_YELLOW] = 0xffd02e,
  };
  PsRect glass = get_glass (look);
  guint count = MIN (look->model->n_leds, PS_MAX_LEDS);
  int unit = get_unit (look);

  for (guint i = 0; i < count; i++)
    {
      double x = glass.x - (LED_COLUMN - 2) * unit;
      double y = glass.y + glass.height * (i + 1.0) / (count + 1);

      cairo_arc (cr, x, y, 3.2 * unit, 0, 2 * G_PI);
      ps_cairo_set_colour (cr, look->leds[i] != PS_LED_OFF ? colours[look->leds[i]] : 0, 0.25);
      cairo_fill (cr);
      cairo_arc (cr, x, y, 2.2 * unit, 0, 2 * G_PI);
      ps_cairo_set_colour (cr, colours[look->leds[i]], 1);
      cairo_fill (cr);
    }
}

static void
draw_case (cairo_t *cr, PsRect body, int unit)
{
  ps_cairo_rounded_rectangle (cr, body, 3 * unit);
  ps_cairo_set_colour (cr, BODY_RIM, 1);
  cairo_fill (cr);
  ps_cairo_rounded_rectangle (cr, grow (body, -unit), 2 * unit);
  ps_cairo_set_colour (cr, BODY_FACE, 1);
  cairo_fill (cr);
}

static void
draw_matrix_body (const PsPanelLook *look, cairo_t *cr)
{
  PsRect keypad = get_keypad (look), glass = get_glass (look);
  int unit = get_unit (look);

  cairo_move_to (cr, keypad.x + keypad.width / 2.0, keypad.y + keypad.height / 2.0);
  cairo_line_to (cr, glass.x + glass.width / 2.0, glass.y + glass.height / 2.0);
  cairo_set_line_width (cr, 12 * unit);
  ps_cairo_set_colour (cr, CABLE, 1);
  cairo_stroke (cr);
  draw_case (cr, grow (keypad, KEYPAD_MARGIN * unit), unit);
}

static void
draw_bezel (const PsPanelLook *look, cairo_t *cr)
{
  PsRect body = get_body (look), glass = get_glass (look);
  int unit = get_unit (look);

  if (look->model->n_keys > 0 && !has_named_keys (look->model))
    draw_matrix_body (look, cr);
  draw_case (cr, body, unit);
  ps_cairo_rounded_rectangle (cr, grow (glass, unit), 1.5 * unit);
  ps_cairo_set_colour (cr, 0x101114, 1);
  cairo_fill (cr);
  ps_cairo_rounded_rectangle (cr, glass, unit);
  ps_cairo_set_colour (cr, dim (look, look->colour->paper), 1);
  cairo_fill (cr);
  draw_keys (look, cr);
  draw_leds (look, cr);
}

/* Enlarges the dots of `area` to `pitch` device pixels. Doing it here is many times faster than
 * having Cairo scale an image and rule the gaps over it. */
static cairo_surface_t *
render_dots (const PsPanelLook *look, const PsImage *frame, PsRect area, int pitch)
{
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, area.width * pitch, area.height * pitch);
  guint8 *data = cairo_image_surface_get_data (surface);
  gsize stride = (gsize) cairo_image_surface_get_stride (surface);
  guint32 paper = dim (look, look->colour->paper), ink = dim (look, look->colour->ink);
  int gap = pitch < 3 ? 0 : MAX (1, pitch / 8);
  /* Narrow dots would lose too much of their ink to a clear gap. */
  guint32 faces[] = { mix (paper, ink, gap > 0 ? 6 : 0), ink };
  guint32 gaps[] = { paper, mix (paper, ink, pitch < 6 ? 76 : 55) };

  for (int y = 0; data != NULL && y < area.height; y++)
    {
      guint8 *top = data + (gsize) y * pitch * stride, *bottom = top + (pitch - 1) * stride;
      guint32 *face_row = (guint32 *) top, *gap_row = (guint32 *) bottom;

      for (int x = 0; x < area.width; x++)
        {
          gboolean on = frame != NULL && ps_image_get (frame, area.x + x, area.y + y);

          for (int i = 0; i < pitch; i++)
            {
              *gap_row++ = gap > 0 ? gaps[on] : faces[on];
              *face_row++ = i < pitch - gap ? faces[on] : gaps[on];
            }
        }
      for (int i = 1; i < pitch - 1; i++)
        memcpy (top + i * stride, i < pitch - gap ? top : bottom, stride);
    }
  cairo_surface_mark_dirty (surface);
  return surface;
}

void
ps_panel_look_draw (const PsPanelLook *look, cairo_t *cr, const PsImage *frame, int scale)
{
  cairo_surface_t *dots;
  double left, top, right, bottom;
  PsRect area;

  if (look->model != NULL)
    draw_bezel (look, cr);

  cairo_clip_extents (cr, &left, &top, &right, &bottom);
  area = ps_rect_from_corners ((int) floor (left / look->zoom), (int) floor (top / look->zoom),
                               (int) floor (right / look->zoom), (int) floor (bottom / look->zoom));
  area = ps_rect_intersect (area, (PsRect){ 0, 0, look->width, look->height });
  if (ps_rect_is_empty (area))
    return;

  dots = render_dots (look, frame, area, look->zoom * scale);
  cairo_surface_set_device_scale (dots, scale, scale);
  cairo_save (cr);
  cairo_translate (cr, area.x * look->zoom, area.y * look->zoom);
  cairo_set_source_surface (cr, dots, 0, 0);
  cairo_rectangle (cr, 0, 0, area.width * look->zoom, area.height * look->zoom);
  cairo_fill (cr);
  cairo_restore (cr);
  cairo_surface_destroy (dots);
}
