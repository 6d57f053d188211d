/* The inside of a link, for the rest of src/device. */
#pragma once

#include "device-link.h"
#include "link-trace.h"

/* For the first byte of an answer, and between its bytes. */
#define PS_ANSWER_TIMEOUT_MS 3000
#define PS_GAP_TIMEOUT_MS 1000
/* Work on the flash memory takes up to 10 s, and rarely a minute. */
#define PS_FLASH_TIMEOUT_MS 70000
/* Long enough to see a stalled transfer end in a restart. */
#define PS_STALL_TIMEOUT_MS (PS_WATCHDOG_MS + 600)

/* A query whose answer marks a place in the display's output: all that was sent before it has been
 * dealt with, and all that arrives before its answer is something else. */
typedef struct
{
  guint8 request[4];
  gsize request_size;
  guint8 reply[2]; /* Only the size is known for a display that gives no identity. */
  gsize reply_size;
} PsFence;

typedef struct
{
  gboolean keys;
  guint8 touch_mode, region_events;
} PsReporting;

typedef struct
{
  char *step;
  guint64 done, total; /* In bytes, or their equal in time. */
  gint64 start_us, reported_us;
} PsWork;

struct PsLink
{
  PsTransport *transport;
  PsIdentity identity;
  PsLinkListener listener;
  GCancellable *cancellable;
  gboolean shielded; /* Cancellation has to wait. */
  PsTrace *trace;
  PsWork work;

  GByteArray *input;   /* Received and not read. */
  GByteArray *strays;  /* Read, and no answer to anything: events. */
  guint line_baud;     /* For deadlines; a low guess where the rate is not known. */
  gint64 line_free_us; /* When the last byte written will have left. */
  PsFence fence;
  gboolean deaf;        /* No query will be answered. */
  gboolean confused;    /* An exchange was broken off: see ps_link_recover (). */
  gboolean lost;        /* In this operation, that has failed. */
  gint64 busy_until_us; /* The exchange that was broken off may go on until then. */

  guint depth;     /* Of ps_link_begin (). */
  guint slow_baud; /* The rate to go back to, or 0. */
  gboolean muted;
  PsReporting reporting; /* What to go back to. No display can be asked for it. */
  gboolean xmodem_failed;
  guint upload_attempts;
  PsInputDecoder *decoder;
  PsImage *frame; /* What is on the screen, or NULL if that is not known. */
};

/* link-io.c. A timeout starts when the output has left, and is a PS_ERROR_TIMEOUT. */

gint64 ps_link_now_us (PsLink *link);
gint64 ps_link_line_time_us (PsLink *link, gsize bytes);
gint64 ps_link_deadline_us (PsLink *link, guint timeout_ms);
/* FALSE once the operation is cancelled. */
gboolean ps_link_check (PsLink *link, GError **error);
/* `meaning` is for the trace; NULL for bytes that are commands. */
gboolean ps_link_write (PsLink *link, const guint8 *bytes, gsize size, const char *meaning,
                        GError **error);
/* Writes one command with numbers as its arguments. */
#define PS_LINK_COMMAND(link, error, ...)                                                          \
  ps_link_write_command (link, (const gint64[]){ __VA_ARGS__ },                                    \
                         G_N_ELEMENTS (((const gint64[]){ __VA_ARGS__ })), error)
gboolean ps_link_write_command (PsLink *link, const gint64 *values, gsize count, GError **error);
/* Returns when `input` holds `count` bytes, or at the deadline. */
gboolean ps_link_fill (PsLink *link, gsize count, gint64 deadline_us, GError **error);
/* The next byte, or -1. */
int ps_link_read_byte (PsLink *link, gint64 deadline_us, GError **error);
/* Appends `count` bytes to `out`. They count as work done if `is_work`. */
gboolean ps_link_read (PsLink *link, GByteArray *out, gsize count, guint timeout_ms,
                       gboolean is_work, GError **error);
/* Input that arrives meanwhile is kept. */
gboolean ps_link_pause (PsLink *link, gint64 duration_us, GError **error);
/* Waits until the output has left the port. */
gboolean ps_link_flush (PsLink *link, GError **error);
/* Gathers in `input` until nothing has come for `quiet_ms`, or until the deadline. */
gboolean ps_link_await_quiet (PsLink *link, guint quiet_ms, gint64 deadline_us, GError **error);
/* Moves the first bytes of `input` to `strays`. */
void ps_link_keep_strays (PsLink *link, gsize count);
void ps_link_discard_input (PsLink *link);
gboolean ps_link_set_port_baud (PsLink *link, guint baud, GError **error);
void ps_link_explain (PsLink *link, const char *meaning);
gboolean ps_fail_silent (GError **error);

/* link-progress.c */

/* Puts what was being done before an error's message, unless it is a cancellation. Returns FALSE.
 */
gboolean ps_fail_while (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Sets the size of the operation, unless an outer one has. */
void ps_link_plan_work (PsLink *link, guint64 total);
void ps_link_set_step (PsLink *link, const char *format, ...) G_GNUC_PRINTF (2, 3);
void ps_link_set_work_done (PsLink *link, guint64 done);
void ps_link_report (PsLink *link, gint64 waited_us);
void ps_link_note (PsLink *link, const char *format, ...) G_GNUC_PRINTF (2, 3);
void ps_link_clear_work (PsLink *link);

/* link-exchange.c */

/* Whether trying again may help: a timeout or a wrong answer. */
gboolean ps_error_is_transient (const GError *error);
gboolean ps_is_reset_notice (int first, int second);
/* Sends the fence and waits for its answer. With `strict`, anything before it is an error. */
gboolean ps_link_fence (PsLink *link, guint timeout_ms, gboolean strict, GError **error);
/* If the link is confused, brings the display back to where it takes commands. */
gboolean ps_link_recover (PsLink *link, GError **error);
/* Stops the reports of keys and touches until the operation ends. */
gboolean ps_link_mute (PsLink *link, GError **error);
gboolean ps_link_unmute (PsLink *link, GError **error);
/* Reads the reply to a call that has been written. */
gboolean ps_link_read_reply (PsLink *link, const PsCall *call, guint timeout_ms, GByteArray *reply,
                             GError **error);
/* Asks, and makes sure that no key or touch has got into the reply. */
#define PS_LINK_QUERY(link, error, ...)                                                            \
  ps_link_query (link, (const gint64[]){ __VA_ARGS__ },                                            \
                 G_N_ELEMENTS (((const gint64[]){ __VA_ARGS__ })), error)
GBytes *ps_link_query (PsLink *link, const gint64 *values, gsize count, GError **error);

/* device-link.c */

/* Takes note of a call that was sent; one without a command is text. */
void ps_link_observe (PsLink *link, const PsCall *call);
void ps_link_observe_reset (PsLink *link);

/* link-baud.c */

/* The rate that a call sets, or 0 if it sets none. */
guint ps_call_get_baud (const PsCall *call);
/* Whether the port can be set to this rate. */
gboolean ps_link_check_port_baud (PsLink *link, guint baud, GError **error);
/* After a command that sets this rate has been written: moves the port along. */
gboolean ps_link_follow_baud (PsLink *link, guint baud, GError **error);
/* The standard rates of any firmware, the likeliest first, ending with 0. */
extern const guint ps_standard_rates[];
