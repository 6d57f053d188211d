/* A command with its arguments, to and from bytes. */
#pragma once

#include "command.h"

/* The longest string parameter. No display's own limit is known. */
#define PS_MAX_STRING 1024

typedef struct
{
  const PsCommand *command;
  gint64 args[PS_MAX_PARAMS]; /* In the order of the command's parameters. */
  const guint8 *data;         /* Borrowed: the string, without its zero, or the data. */
  gsize data_size;
} PsCall;

typedef enum
{
  PS_DECODED_TEXT,       /* `data` is a run of characters. */
  PS_DECODED_COMMAND,    /* Its arguments may be out of range: see ps_call_check (). */
  PS_DECODED_UNKNOWN,    /* The prefix and one byte that starts no command of this target. */
  PS_DECODED_INCOMPLETE, /* More bytes are needed. `command` is set if it is known by now. */
} PsDecoded;

/* How many bytes of data the call's numbers ask for. */
gsize ps_call_data_size (const PsCall *call, const PsTarget *target);
/* Checks ranges and sizes; the error names the parameter, its value and what is allowed. */
gboolean ps_call_check (const PsCall *call, const PsTarget *target, GError **error);
/* Appends the bytes, unchecked. */
void ps_call_encode (const PsCall *call, GByteArray *out);

/* Appends a command with numbers as its arguments: PS_ENCODE (out, target, PS_CMD_PIXEL, x, y).
 * A command that the target lacks, or a wrong argument, is the caller's bug. */
#define PS_ENCODE(out, target, ...) PS_ENCODE_DATA (out, target, NULL, 0, __VA_ARGS__)
/* The same for a command that ends in a string or data. */
#define PS_ENCODE_DATA(out, target, data, size, ...)                                               \
  ps_encode (out, target, (const gint64[]){ __VA_ARGS__ },                                         \
             G_N_ELEMENTS (((const gint64[]){ __VA_ARGS__ })), data, size)
/* `values` is the command's ID, then its numbers. */
void ps_encode (GByteArray *out, const PsTarget *target, const gint64 *values, gsize count,
                const guint8 *data, gsize data_size);

/* Reads what `bytes`, at least one, start with, and sets `used` to its length (0 if incomplete).
 * A string ends after PS_MAX_STRING bytes if no zero comes. */
PsDecoded ps_decode (const PsTarget *target, const guint8 *bytes, gsize size, PsCall *call,
                     gsize *used);
