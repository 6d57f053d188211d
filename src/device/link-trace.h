/* The trace file: a line for each run of bytes, with its time, direction and meaning. Every
 * function but the first does nothing for NULL. */
#pragma once

#include "model.h"

typedef struct PsTrace PsTrace;

PsTrace *ps_trace_open (const char *path, const char *port, gint64 now_us, GError **error);
gboolean ps_trace_close (PsTrace *trace, GError **error);

void ps_trace_sent (PsTrace *trace, gint64 now_us, const guint8 *bytes, gsize size,
                    const char *meaning);
/* A line for each command. */
void ps_trace_sent_commands (PsTrace *trace, gint64 now_us, const guint8 *bytes, gsize size,
                             const PsTarget *target);
/* Received bytes are gathered until they are explained, or something else happens. */
void ps_trace_received (PsTrace *trace, gint64 now_us, const guint8 *bytes, gsize size);
void ps_trace_explain (PsTrace *trace, gint64 now_us, const char *meaning);
void ps_trace_remark (PsTrace *trace, gint64 now_us, const char *text);
