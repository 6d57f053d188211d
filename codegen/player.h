/* Runs a build as its generated C would: it is the same runtime, compiled into this program. */
#pragma once

#include "build.h"

typedef struct PsPlayer PsPlayer;

typedef enum
{
  PS_SETTER_NONE,   /* Only an input. */
  PS_SETTER_NUMBER, /* ps_player_set () */
  PS_SETTER_SAMPLE, /* ps_player_set (), which adds to a chart. */
  PS_SETTER_TEXT,   /* ps_player_set_text () */
  PS_SETTER_PRINT,  /* ps_player_set_text (), which adds to a text window. */
} PsSetter;

/* A widget that takes values or gives events. */
typedef struct
{
  const char *screen, *name;
  const PsKind *kind;
  PsSetter setter;
  gint32 min, max, initial; /* For a number or a sample. */
  const char *text;         /* The initial text. */
} PsControl;

typedef enum
{
  PS_EVENT_NONE,
  PS_EVENT_PRESS,
  PS_EVENT_RELEASE,
  PS_EVENT_CHANGE, /* A slider or a toggle has a new `value`. */
  PS_EVENT_KEY,    /* A key without a binding: `value` is its code. */
  PS_EVENT_SCREEN, /* The display has changed screens by itself. */
} PsEventType;

typedef struct
{
  PsEventType type;
  const PsControl *control; /* NULL for KEY and SCREEN. */
  gint32 value;
} PsPlayerEvent;

typedef void (*PsSendFunc) (void *user_data, const guint8 *bytes, size_t count);

/* Takes a reference to the build, whose files the display must hold. Sends nothing yet. */
PsPlayer *ps_player_new (PsBuild *build, PsSendFunc send, void *user_data);
void ps_player_free (PsPlayer *player);
/* The controls of all screens. They live as long as the build. */
const PsControl *ps_player_get_controls (const PsPlayer *player, guint *count);

/* Sends the start-up settings and shows the start screen. */
void ps_player_start (PsPlayer *player);
void ps_player_show (PsPlayer *player, const char *screen);
/* The name of the screen that is up, or NULL. */
const char *ps_player_get_screen (const PsPlayer *player);
/* Whether the control is on that screen, or in a background that the screen uses. */
gboolean ps_player_is_up (const PsPlayer *player, const PsControl *control);
/* These do nothing unless the control's screen is up. */
void ps_player_set (PsPlayer *player, const PsControl *control, gint32 value);
void ps_player_set_text (PsPlayer *player, const PsControl *control, const char *text);
/* Takes a byte from the display; follows a "goto". Returns TRUE if it has filled in `event`. */
gboolean ps_player_feed (PsPlayer *player, guint8 byte, PsPlayerEvent *event);
/* Moves on what the host animates, on firmware that cannot. */
void ps_player_tick (PsPlayer *player, guint elapsed_ms);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsPlayer, ps_player_free)
