/* Animations on the screen. */
#include "emulator-state.h"

/* Draws a frame, or the first if there is no such frame, and times it if `play` is set. */
static void
show_frame (PsEmulator *self, guint id, guint frame, gboolean play)
{
  Playback *playback = &self->ram.animations[id];
  const PsAnimation *animation = ps_emu_get_animation (self, playback->file);
  const PsImage *image;

  ps_emu_stop_timer (self, TIMER_ANIMATION + id);
  if (animation == NULL || animation->n_frames == 0)
    return;
  playback->frame = (guint8) (frame < animation->n_frames ? frame : 0);
  image = animation->frames[playback->frame];
  ps_image_blit (self->frame, image, playback->x, playback->y, PS_BLIT_COPY);
  ps_emu_drawn (self, (PsRect){ playback->x, playback->y, image->width, image->height });
  if (play)
    ps_emu_start_timer (self, TIMER_ANIMATION + id,
                        MAX (animation->times_ms[playback->frame], PS_FRAME_TICK_MS) * MILLISECOND);
}

void
ps_emu_animation_tick (PsEmulator *self, guint id)
{
  show_frame (self, id, self->ram.animations[id].frame + 1U, TRUE);
}

static gboolean
is_shown (PsEmulator *self, const PsCall *call)
{
  if (self->ram.animations[call->args[0]].shown)
    return TRUE;
  ps_emu_warn (self, _ ("Animation %u is not shown"), (guint) call->args[0]);
  return FALSE;
}

static void
show_animation (PsEmulator *self, const PsCall *call)
{
  /* Without an argument for the file, this is the animation's own ID. */
  const gint64 *file = call->args + MAX (ps_command_find_param (call->command, "file"), 0);

  self->ram.animations[call->args[0]] =
      (Playback){ TRUE, (guint16) file[0], (guint8) file[1], (guint8) file[2] };
  show_frame (self, (guint) call->args[0], 0, FALSE);
}

static void
delete_animation (PsEmulator *self, const PsCall *call)
{
  self->ram.animations[call->args[0]] = (Playback){ FALSE };
  ps_emu_stop_timer (self, TIMER_ANIMATION + (guint) call->args[0]);
}

static void
play_animation (PsEmulator *self, const PsCall *call)
{
  guint id = (guint) call->args[0];

  if (call->args[1] == 0)
    ps_emu_stop_timer (self, TIMER_ANIMATION + id);
  else if (is_shown (self, call) && !ps_emu_timer_runs (self, TIMER_ANIMATION + id))
    show_frame (self, id, self->ram.animations[id].frame, TRUE);
}

static void
set_frame (PsEmulator *self, const PsCall *call)
{
  guint id = (guint) call->args[0];

  if (is_shown (self, call))
    show_frame (self, id, (guint) call->args[1], ps_emu_timer_runs (self, TIMER_ANIMATION + id));
}

static void
get_frame (PsEmulator *self, const PsCall *call)
{
  ps_emu_send_number (self, is_shown (self, call) ? self->ram.animations[call->args[0]].frame : 0,
                      1);
}

const Handler ps_emu_animation_handlers[] = {
  { PS_CMD_SHOW_ANIMATION, show_animation, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_DELETE_ANIMATION, delete_animation },
  { PS_CMD_PLAY_ANIMATION, play_animation, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_SET_ANIMATION_FRAME, set_frame, .lock = PS_LOCK_DISPLAY },
  { PS_CMD_GET_ANIMATION_FRAME, get_frame },
  { PS_N_COMMANDS },
};
