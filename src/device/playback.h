/* Sends command streams and scripts without overrunning the display's input buffer. */
#pragma once

#include "device-link.h"
#include "script.h"

typedef enum
{
  PS_PACE_QUERIES,  /* After each bufferful, waits for the answer to a query. */
  PS_PACE_HARDWARE, /* RTS/CTS, turned on at both ends for the length of the playback. */
  PS_PACE_NONE,     /* The bytes alone, as fast as the line takes them. */
} PsPace;

/* Hears the display's reply to a call; see ps_reply_describe (). */
typedef void (*PsReplyFunc) (const PsCall *call, const guint8 *reply, gsize size,
                             gpointer user_data);

/* What carries over from step to step: half-sent commands, and replies that nobody has expected
 * yet. It holds no link, so it can be kept between jobs and freed on any thread. */
typedef struct PsPlayback PsPlayback;

PsPlayback *ps_playback_new (PsReplyFunc func, gpointer user_data);
void ps_playback_free (PsPlayback *playback);
/* Sends, waits or expects. The port follows a command that changes the baud rate. */
gboolean ps_playback_step (PsPlayback *playback, PsLink *link, const PsStep *step, GError **error);
/* Waits until the display has carried out the steps so far, unless they end within a command or
 * an upload. */
gboolean ps_playback_settle (PsPlayback *playback, PsLink *link, GError **error);

/* Plays every step, and settles. A failure sets `error_line` to the step's line. */
gboolean ps_link_play (PsLink *link, const PsScript *script, PsPace pace, PsReplyFunc func,
                       gpointer user_data, guint *error_line, GError **error);
/* Sends whole commands, and settles. */
gboolean ps_link_send (PsLink *link, const guint8 *bytes, gsize size, GError **error);
gboolean ps_link_send_bytes (PsLink *link, GBytes *stream, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsPlayback, ps_playback_free)
