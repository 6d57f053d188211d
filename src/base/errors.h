/* The error domain that all layers share. */
#pragma once

#include <glib.h>
#include <glib/gi18n-lib.h>

#define PS_ERROR (ps_error_quark ())

typedef enum
{
  PS_ERROR_INVALID,     /* Malformed or inconsistent input. */
  PS_ERROR_LIMIT,       /* Beyond a limit of a format, a display or this program. */
  PS_ERROR_UNSUPPORTED, /* The model or its firmware cannot do it. */
  PS_ERROR_NOT_FOUND,
  PS_ERROR_PORT,     /* The port cannot be opened, or has gone. */
  PS_ERROR_TIMEOUT,  /* The display does not answer. */
  PS_ERROR_PROTOCOL, /* The display answers wrongly. */
  PS_ERROR_DECLINED, /* The display refuses, usually for lack of room. */
  PS_ERROR_RESET,    /* The display restarted. */
} PsError;

GQuark ps_error_quark (void);

/* Sets `error` and returns FALSE, for `return ps_fail (...)`. */
gboolean ps_fail (GError **error, PsError code, const char *format, ...) G_GNUC_PRINTF (3, 4);
