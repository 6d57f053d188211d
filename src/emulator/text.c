/* Text, its cursor and its windows. */
#include "emulator-state.h"

#include <string.h>

static TextWindow *
current_window (PsEmulator *self)
{
  return &self->live.windows[self->ram.window];
}

static Point
home_of (const TextWindow *window)
{
  return (Point){ window->area.x + window->left, window->area.y + window->top };
}

void
ps_emu_home_cursors (PsEmulator *self)
{
  for (guint i = 0; i < N_WINDOWS; i++)
    self->ram.cursors[i] = home_of (&self->live.windows[i]);
}

/* Warns once about a missing font, not for each character. */
static const PsFont *
current_font (PsEmulator *self)
{
  guint id = current_window (self)->font;
  const PsFont *font = self->ram.missing_font == id + 1 ? NULL : ps_emu_get_font (self, id);

  self->ram.missing_font = font == NULL ? id + 1 : 0;
  return font;
}

/* The lowest place for the top of a line. The manuals give 1 as the default scroll row, which is
 * taken to mean the bottom of the window. */
static int
last_line_top (const PsEmulator *self, const TextWindow *window, const PsFont *font)
{
  int last = window->area.height - font->height;

  if (window->scroll_row > 1)
    last = MIN (last, window->scroll_row - (self->traits->scroll_row_is_line ? 0 : 1));
  return window->area.y + last;
}

static void
next_line (PsEmulator *self, const PsFont *font)
{
  const TextWindow *window = current_window (self);
  Point *cursor = &self->ram.cursors[self->ram.window], home = home_of (window);
  int pitch = font->height + window->line_spacing;

  cursor->x = home.x;
  if (cursor->y + pitch <= last_line_top (self, window, font))
    cursor->y += pitch;
  else if (!self->live.settings.auto_scroll)
    cursor->y = home.y;
  else
    {
      ps_image_scroll (self->frame, window->area, 0, -pitch);
      ps_emu_drawn (self, window->area);
    }
}

static void
write_glyph (PsEmulator *self, const PsFont *font, const PsImage *glyph)
{
  const PsSettings *settings = &self->live.settings;
  const TextWindow *window = current_window (self);
  Point *cursor = &self->ram.cursors[self->ram.window];
  int right = window->area.x + window->area.width;

  if (cursor->x + glyph->width > right && settings->line_wrap && cursor->x > home_of (window).x)
    next_line (self, font);
  ps_image_blit_clipped (self->frame, glyph, cursor->x, cursor->y,
                         settings->box_space ? PS_BLIT_COPY : PS_BLIT_INK, window->area);
  ps_emu_drawn (self, (PsRect){ cursor->x, cursor->y, glyph->width, glyph->height });
  cursor->x = MIN (cursor->x + glyph->width + window->spacing, right);
}

/* Once for each code, and not for control codes such as CR. */
static void
warn_missing_glyph (PsEmulator *self, guint8 code, gsize index)
{
  guint32 *warned = &self->ram.missing_glyphs[code / 32], bit = 1U << (code % 32);
  guint64 offset = self->command_offset;

  if (code < ' ' || (*warned & bit) != 0)
    return;
  *warned |= bit;
  if (self->ram.script_depth == 0)
    self->command_offset += index;
  ps_emu_warn (self, _ ("Font %u has no character %u"), current_window (self)->font, code);
  self->command_offset = offset;
}

void
ps_emu_write_text (PsEmulator *self, const guint8 *codes, gsize count)
{
  const PsSettings *settings = &self->live.settings;
  const PsFont *font;

  if ((settings->lock & PS_LOCK_DISPLAY) != 0)
    return;
  font = current_font (self);
  for (gsize i = 0; i < count; i++)
    {
      const PsImage *glyph = font != NULL ? font->glyphs[codes[i]] : NULL;
      gboolean control = glyph == NULL || self->traits->reserves_controls;

      if (control && codes[i] == PS_CHAR_BELL)
        ps_emu_beep (self, settings->bell_beep[0], settings->bell_beep[1]);
      else if (font == NULL)
        continue;
      else if (control && codes[i] == PS_CHAR_NEWLINE && self->traits->has_newline)
        next_line (self, font);
      else if (glyph != NULL)
        write_glyph (self, font, glyph);
      else
        warn_missing_glyph (self, codes[i], i);
    }
}

static void
clear (PsEmulator *self, const PsCall *call)
{
  ps_image_fill (self->frame, ps_image_bounds (self->frame), FALSE);
  ps_emu_drawn (self, ps_image_bounds (self->frame));
  ps_emu_home_cursors (self);
}

static void
home (PsEmulator *self, const PsCall *call)
{
  self->ram.cursors[self->ram.window] = home_of (current_window (self));
}

static void
set_cursor (PsEmulator *self, const PsCall *call)
{
  self->ram.cursors[self->ram.window] = (Point){ (int) call->args[0], (int) call->args[1] };
}

static void
set_cursor_cell (PsEmulator *self, const PsCall *call)
{
  const TextWindow *window = current_window (self);
  const PsFont *font = current_font (self);
  Point cursor = home_of (window);

  if (font == NULL)
    return;
  cursor.x += (int) MAX (call->args[0] - 1, 0) * (font->nominal_width + window->spacing);
  cursor.y += (int) MAX (call->args[1] - 1, 0) * (font->height + window->line_spacing);
  self->ram.cursors[self->ram.window] = cursor;
}

static void
get_text_size (PsEmulator *self, const PsCall *call)
{
  const PsFont *font = current_font (self);
  int width = 0;

  if (font != NULL)
    width = ps_font_measure (font, call->data, call->data_size, current_window (self)->spacing);
  ps_emu_send_number (self, width <= self->frame->width ? (guint) width : 0, 1);
  ps_emu_send_number (self, font != NULL ? (guint) font->height : 0, 1);
}

static void
define_window (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->windows[call->args[0]] = (TextWindow){ .area = ps_emu_corners (call, 1),
                                                 .font = (guint16) call->args[5],
                                                 .spacing = (guint8) call->args[6],
                                                 .line_spacing = (guint8) call->args[7],
                                                 .scroll_row = (guint8) call->args[8] };
}

static void
home_window (PsEmulator *self, const PsCall *call)
{
  self->ram.cursors[call->args[0]] = home_of (&self->live.windows[call->args[0]]);
}

static gboolean
window_exists (PsEmulator *self, const PsCall *call)
{
  if (!ps_rect_is_empty (self->live.windows[call->args[0]].area))
    return TRUE;
  ps_emu_warn (self, _ ("Text window %u is not defined"), (guint) call->args[0]);
  return FALSE;
}

static void
set_window (PsEmulator *self, const PsCall *call)
{
  if (window_exists (self, call))
    self->ram.window = (guint) call->args[0];
}

static void
clear_window (PsEmulator *self, const PsCall *call)
{
  PsRect area = self->live.windows[call->args[0]].area;

  if (!window_exists (self, call))
    return;
  ps_image_fill (self->frame, area, FALSE);
  ps_emu_drawn (self, area);
  home_window (self, call);
}

static void
set_font (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->windows[self->ram.window].font = (guint16) call->args[0];
}

static void
check_font (PsEmulator *self, const PsCall *call)
{
  self->ram.missing_font = 0;
  memset (self->ram.missing_glyphs, 0, sizeof self->ram.missing_glyphs);
  current_font (self);
}

static void
set_metrics (PsEmulator *self, Memory *memory, const PsCall *call)
{
  TextWindow *window = &memory->windows[self->ram.window];

  window->left = (guint8) call->args[0];
  window->top = (guint8) call->args[1];
  window->spacing = (guint8) call->args[2];
  window->line_spacing = (guint8) call->args[3];
  window->scroll_row = (guint8) call->args[4];
}

static void
set_auto_scroll (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->settings.auto_scroll = call->command->id == PS_CMD_AUTO_SCROLL_ON;
}

static void
set_line_wrap (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->settings.line_wrap = call->command->id == PS_CMD_LINE_WRAP_ON;
}

static void
set_box_space (PsEmulator *self, Memory *memory, const PsCall *call)
{
  memory->settings.box_space = call->args[0] != 0;
}

const Handler ps_emu_text_handlers[] = {
  { PS_CMD_CLEAR, clear, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_HOME, home },
  { PS_CMD_SET_CURSOR, set_cursor },
  { PS_CMD_SET_CURSOR_CELL, set_cursor_cell },
  { PS_CMD_GET_TEXT_SIZE, get_text_size },
  { PS_CMD_INIT_WINDOW, home_window, define_window },
  { PS_CMD_SET_WINDOW, set_window },
  { PS_CMD_CLEAR_WINDOW, clear_window, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_SET_FONT, check_font, set_font },
  { PS_CMD_SET_FONT_METRICS, .set = set_metrics },
  { PS_CMD_AUTO_SCROLL_ON, .set = set_auto_scroll },
  { PS_CMD_AUTO_SCROLL_OFF, .set = set_auto_scroll },
  { PS_CMD_LINE_WRAP_ON, .set = set_line_wrap },
  { PS_CMD_LINE_WRAP_OFF, .set = set_line_wrap },
  { PS_CMD_SET_BOX_SPACE, .set = set_box_space },
  { PS_N_COMMANDS },
};
