#include "step-result.h"

#include "reply.h"

#define MAX_BYTES_SHOWN 16
#define MAX_TEXT 600

G_DEFINE_FINAL_TYPE (PsStepResult, ps_step_result, G_TYPE_OBJECT)

static void
ps_step_result_finalize (GObject *object)
{
  PsStepResult *self = PS_STEP_RESULT (object);

  g_string_free (self->step, TRUE);
  g_string_free (self->sent, TRUE);
  g_string_free (self->reply, TRUE);
  g_string_free (self->problem, TRUE);
  ps_image_free (self->frame);
  G_OBJECT_CLASS (ps_step_result_parent_class)->finalize (object);
}

static void
ps_step_result_class_init (PsStepResultClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_step_result_finalize;
}

static void
ps_step_result_init (PsStepResult *self)
{
  self->step = g_string_new (NULL);
  self->sent = g_string_new (NULL);
  self->reply = g_string_new (NULL);
  self->problem = g_string_new (NULL);
}

static void
describe_step (PsStepResult *self, const PsStep *step, const PsTarget *target)
{
  g_autoptr (PsScript) script = ps_script_new ();
  g_autoptr (GBytes) text = NULL;
  const char *lines;
  gsize size;

  ps_script_append (script, step);
  text = ps_script_write (script, PS_SCRIPT_LCD, target);
  lines = g_bytes_get_data (text, &size);
  /* The text is ASCII, so it can be cut anywhere. */
  g_string_append_len (self->step, lines, (gssize) MIN (size - 1, MAX_TEXT));
  g_string_replace (self->step, "\n", "; ", 0);
}

PsStepResult *
ps_step_result_new (const PsStep *step, const PsTarget *target)
{
  PsStepResult *self = g_object_new (PS_TYPE_STEP_RESULT, NULL);

  if (step == NULL)
    return self;
  self->line = step->line;
  describe_step (self, step, target);
  if (step->kind == PS_STEP_SEND)
    ps_append_hex (self->sent, g_bytes_get_data (step->bytes, NULL), g_bytes_get_size (step->bytes),
                   MAX_BYTES_SHOWN);
  return self;
}

void
ps_step_result_add_reply (PsStepResult *self, const PsCall *call, const PsTarget *target,
                          const guint8 *bytes, gsize size)
{
  g_autoptr (GString) hex = g_string_new (NULL);
  g_autoptr (GString) meaning = g_string_new (NULL);

  if (size == 0 || self->reply->len > MAX_TEXT)
    return;
  ps_append_hex (hex, bytes, size, MAX_BYTES_SHOWN);
  if (call != NULL)
    ps_reply_describe (call, target, bytes, size, meaning);
  g_string_append (self->reply, self->reply->len > 0 ? "\n" : "");
  if (meaning->len == 0 || g_str_equal (meaning->str, hex->str))
    g_string_append (self->reply, hex->str);
  else
    g_string_append_printf (self->reply, "%s  [%s]", meaning->str, hex->str);
}

void
ps_step_result_add_problem (PsStepResult *self, const char *message, gboolean failed)
{
  self->failed |= failed;
  if (failed || self->problem->len < MAX_TEXT)
    g_string_append_printf (self->problem, "%s%s", self->problem->len > 0 ? "\n" : "", message);
}
