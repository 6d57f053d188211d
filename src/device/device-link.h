/* A connection to one display. It belongs to one thread at a time, and blocks that thread. Every
 * operation has a deadline, reports progress, and ends soon after it is cancelled. */
#pragma once

#include "input-events.h"
#include "transport.h"

#define PS_FAST_BAUD 115200

typedef struct PsLink PsLink;

typedef struct
{
  const char *step; /* Translated: "Uploading font 10". */
  double fraction;  /* Of the whole operation; negative if it is not known. */
  int seconds_left; /* Negative if it is not known. */
  int waited_s;     /* For how long the display has been keeping us waiting. */
} PsProgress;

/* Both may be NULL. They are called on the link's thread. */
typedef struct
{
  void (*progress) (const PsProgress *progress, gpointer user_data);
  /* Something that went wrong and was overcome, or that the user should know. Translated. */
  void (*note) (const char *message, gpointer user_data);
  gpointer user_data;
} PsLinkListener;

typedef struct
{
  guint baud;            /* The port's speed; 0 to find the display's. */
  const PsModel *model;  /* NULL to believe the display. */
  PsFirmware firmware;   /* 0 to believe the display. */
  gboolean allow_silent; /* With a model: go on if nothing answers, as after a command lock. */
} PsConnectOptions;

typedef struct
{
  const PsTarget *target; /* What the link takes the display for. */
  guint baud;             /* 0 where the port's speed is set elsewhere, as over TCP. */
  gboolean identified;    /* The display gave the next two. */
  guint8 type_code;
  PsFirmware version;
} PsIdentity;

/* The step, with the time left or the time waited. */
char *ps_progress_describe (const PsProgress *progress);

/* Takes the transport. Nothing is sent yet. */
PsLink *ps_link_new (PsTransport *transport);
void ps_link_free (PsLink *link);
void ps_link_set_listener (PsLink *link, const PsLinkListener *listener);
/* For the operations that follow; may be NULL. They then fail with G_IO_ERROR_CANCELLED. */
void ps_link_set_cancellable (PsLink *link, GCancellable *cancellable);
/* Records both directions in a text file, with their meaning. */
gboolean ps_link_start_trace (PsLink *link, const char *path, GError **error);
/* Fails if some of the trace could not be written. */
gboolean ps_link_stop_trace (PsLink *link, GError **error);

/* Finds the display's rate and identity. All that follows needs it. */
gboolean ps_link_connect (PsLink *link, const PsConnectOptions *options, GError **error);
const PsIdentity *ps_link_get_identity (const PsLink *link);
const PsTarget *ps_link_get_target (const PsLink *link);
PsTransport *ps_link_get_transport (const PsLink *link);
/* "GLT24064, firmware 8.5", translated. */
char *ps_target_describe (const PsTarget *target);
/* Waits until the display has dealt with all that was sent. */
gboolean ps_link_sync (PsLink *link, GError **error);

/* Makes one operation of several. The outermost end puts back the baud rate and the reporting of
 * keys and touches, even after a failure or a cancellation. Pass the outcome so far as `ok`, with
 * its error in `error`; the result is the outcome of the whole. */
void ps_link_begin (PsLink *link);
gboolean ps_link_end (PsLink *link, gboolean ok, GError **error);
/* Changes to PS_FAST_BAUD until the operation ends. Where the port or the display cannot, there
 * is a note and the rate stays. */
gboolean ps_link_speed_up (PsLink *link, GError **error);

/* A baud rate as a user typed it. */
gboolean ps_baud_parse (const char *text, guint *baud, GError **error);
/* Whether a display can run at this rate. */
gboolean ps_baud_check (const PsTarget *target, guint baud, GError **error);
/* Switches display and port together and confirms contact. The display always saves its rate.
 * Nothing is sent unless both can do it. */
gboolean ps_link_change_baud (PsLink *link, guint baud, GError **error);

/* Waits for an event, in real time even on the virtual transport. After a timeout it succeeds with
 * an `event->size` of 0. */
gboolean ps_link_next_event (PsLink *link, guint timeout_ms, PsInputEvent *event, GError **error);
/* It has seen every command that the link sent. */
PsInputDecoder *ps_link_get_input_decoder (PsLink *link);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsLink, ps_link_free)
