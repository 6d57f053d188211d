/* Scripts: steps that send bytes, wait or expect a reply, in three formats. */
#pragma once

#include "call.h"

/* The verbs of .lcd that are not commands, and those of .mts. */
#define PS_LCD_TEXT "text"
#define PS_LCD_BYTES "bytes"
#define PS_LCD_WAIT "wait"
#define PS_LCD_EXPECT "expect"
#define PS_MTS_SEND "SendNumeric"
#define PS_MTS_EXPECT "ReadByteCompare"

#define PS_MAX_WAIT_MS (60 * 60 * 1000)

typedef enum
{
  PS_SCRIPT_BIN, /* The bytes alone. */
  PS_SCRIPT_LCD, /* One named command a line. */
  PS_SCRIPT_MTS, /* MOGD#'s. */
} PsScriptFormat;

typedef enum
{
  PS_STEP_SEND,
  PS_STEP_WAIT,
  PS_STEP_EXPECT,
} PsStepKind;

typedef struct
{
  PsStepKind kind;
  GBytes *bytes; /* To send or to expect; NULL for a wait. */
  guint wait_ms;
  guint line; /* In the source text, from 1; 0 if there was none. */
} PsStep;

typedef struct PsScript PsScript;

PsScript *ps_script_new (void);
void ps_script_free (PsScript *script);
/* Takes its own reference to the step's bytes. */
void ps_script_append (PsScript *script, const PsStep *step);
guint ps_script_count (const PsScript *script);
const PsStep *ps_script_get (const PsScript *script, guint index);
/* All that the script sends, without its waits and expected replies. */
GBytes *ps_script_flatten (const PsScript *script);
/* The file for a display to store: waits become delays, and expected replies are left out. Fails
 * for what cannot run there, and sets `error_line` if a step is to blame. */
GBytes *ps_script_to_stored (const PsScript *script, const PsTarget *target, guint *error_line,
                             GError **error);

/* By the extension; the error lists the three. */
gboolean ps_script_format_for_path (const char *path, PsScriptFormat *format, GError **error);
/* Reads any of the formats. An error names the file and the line. */
PsScript *ps_script_load (const char *path, const PsTarget *target, GError **error);
gboolean ps_script_save (const PsScript *script, const char *path, const PsTarget *target,
                         GError **error);

/* A step for each command and each run of text, in a stream of up to 2 MB. Any bytes will do. */
PsScript *ps_script_from_bytes (GBytes *stream, const PsTarget *target);
/* Reads .lcd or .mts text: UTF-8 with LF line ends. A failure sets `error_line`, and leaves the
 * line out of the message. */
PsScript *ps_script_parse (const char *text, PsScriptFormat format, const PsTarget *target,
                           guint *error_line, GError **error);
/* The contents of a file. Only .lcd has waits, and .bin has no expected replies either: they are
 * left out. */
GBytes *ps_script_write (const PsScript *script, PsScriptFormat format, const PsTarget *target);

/* Appends one line of .lcd, without its line end: `line x1=0 y1=0 x2=9 y2=9`. A call without a
 * command is text, and one with arguments that are out of range comes out as raw bytes. */
void ps_call_describe (const PsCall *call, const PsTarget *target, GString *out);
/* Appends a string of .lcd, with its quotes. */
void ps_append_quoted (GString *out, const guint8 *bytes, gsize size);
/* Appends "FE 58", ending in an ellipsis after `limit` bytes. */
void ps_append_hex (GString *out, const guint8 *bytes, gsize size, gsize limit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsScript, ps_script_free)
