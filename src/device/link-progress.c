/* Progress and notes for the link's listener. */
#include "link-private.h"

#define REPORT_INTERVAL_US 100000
/* Before this, an estimate of the time left would be a guess. */
#define WARM_UP_US 500000

static void
emit (PsLink *link, gint64 now_us, gint64 waited_us)
{
  PsWork *work = &link->work;
  PsProgress progress = { work->step, -1, -1, (int) (waited_us / G_USEC_PER_SEC) };
  double elapsed_us = (double) (now_us - work->start_us);

  if (work->total > 0)
    progress.fraction = MIN ((double) work->done / (double) work->total, 1.0);
  if (progress.fraction > 0 && elapsed_us > WARM_UP_US)
    progress.seconds_left =
        (int) MIN (elapsed_us * (1 / progress.fraction - 1) / G_USEC_PER_SEC + 0.5, G_MAXINT16);
  work->reported_us = now_us;
  link->listener.progress (&progress, link->listener.user_data);
}

void
ps_link_report (PsLink *link, gint64 waited_us)
{
  gint64 now_us;

  if (link->listener.progress == NULL || link->work.step == NULL)
    return;
  now_us = ps_link_now_us (link);
  if (now_us - link->work.reported_us >= REPORT_INTERVAL_US)
    emit (link, now_us, waited_us);
}

void
ps_link_plan_work (PsLink *link, guint64 total)
{
  if (link->work.total > 0)
    return;
  link->work.total = total;
  link->work.done = 0;
  link->work.start_us = ps_link_now_us (link);
}

void
ps_link_set_step (PsLink *link, const char *format, ...)
{
  va_list args;

  g_free (link->work.step);
  va_start (args, format);
  link->work.step = g_strdup_vprintf (format, args);
  va_end (args);
  ps_trace_remark (link->trace, ps_link_now_us (link), link->work.step);
  if (link->listener.progress != NULL)
    emit (link, ps_link_now_us (link), 0);
}

void
ps_link_set_work_done (PsLink *link, guint64 done)
{
  link->work.done = done;
  ps_link_report (link, 0);
}

void
ps_link_clear_work (PsLink *link)
{
  g_free (link->work.step);
  link->work = (PsWork){ NULL };
}

void
ps_link_note (PsLink *link, const char *format, ...)
{
  g_autofree char *message = NULL;
  va_list args;

  va_start (args, format);
  message = g_strdup_vprintf (format, args);
  va_end (args);
  ps_trace_remark (link->trace, ps_link_now_us (link), message);
  if (link->listener.note != NULL)
    link->listener.note (message, link->listener.user_data);
}

char *
ps_progress_describe (const PsProgress *progress)
{
  int left_s = progress->seconds_left;

  if (progress->waited_s >= 2)
    return g_strdup_printf (_ ("%s: waiting for the display (%d s)"), progress->step,
                            progress->waited_s);
  if (left_s >= 0)
    return g_strdup_printf (_ ("%s, %d:%02d left"), progress->step, left_s / 60, left_s % 60);
  return g_strdup (progress->step);
}

gboolean
ps_fail_while (GError **error, const char *format, ...)
{
  g_autofree char *task = NULL;
  va_list args;

  if (error == NULL || g_error_matches (*error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return FALSE;
  va_start (args, format);
  task = g_strdup_vprintf (format, args);
  va_end (args);
  g_prefix_error (error, "%s: ", task);
  return FALSE;
}
